#include "binding/minutiae-binding.h"

#include <new>

#include "matching/enhance.h"
#include "minutiae/extract.h"

namespace binding {
namespace {

int SideOf(Napi::Value value) {
  const double side = value.ToNumber().DoubleValue();
  if (side >= 0 && side <= minutiae::kMaxSide) return static_cast<int>(side);
  throw Napi::RangeError::New(value.Env(), "The image's width or height is out of range");
}

// No copy is needed, so long as no script runs until the work is done.
template <typename Element>
const Element* GridOf(Napi::Value value, int width, int height) {
  if (!value.IsTypedArray() || value.As<Napi::TypedArray>().ElementSize() != sizeof(Element)) {
    throw Napi::TypeError::New(value.Env(), "Expected a typed array of the right kind");
  }
  const auto array = value.As<Napi::TypedArrayOf<Element>>();
  const uint64_t count = static_cast<uint64_t>(width) * height;
  if (count != array.ElementLength() || count > minutiae::kMaxPixels) {
    throw Napi::RangeError::New(value.Env(), "The array does not fit the image's width and height");
  }
  return array.Data();
}

template <typename Byte>
Napi::Value ToJs(Napi::Env env, const std::vector<Byte>& bytes) {
  auto array = Napi::TypedArrayOf<Byte>::New(env, bytes.size());
  std::copy(bytes.begin(), bytes.end(), array.Data());
  return array;
}

Napi::Value ToJs(Napi::Env env, const minutiae::Minutia& minutia) {
  auto object = Napi::Object::New(env);
  object.Set("x", minutia.x);
  object.Set("y", minutia.y);
  object.Set("direction", minutia.direction);
  object.Set("kind", minutia.is_ending ? "ending" : "bifurcation");
  object.Set("reliability", minutia.reliability);
  return object;
}

Napi::Value ToJs(Napi::Env env, const minutiae::Maps& maps) {
  auto object = Napi::Object::New(env);
  object.Set("columns", maps.quality.columns);
  object.Set("directions", ToJs(env, maps.directions.values));
  object.Set("lowContrast", ToJs(env, maps.low_contrast.values));
  object.Set("lowFlow", ToJs(env, maps.low_flow.values));
  object.Set("highCurvature", ToJs(env, maps.high_curvature.values));
  object.Set("quality", ToJs(env, maps.quality.values));
  return object;
}

Napi::Value ToJs(Napi::Env env, const minutiae::Extraction& extraction) {
  auto found = Napi::Array::New(env);
  uint32_t index = 0;
  for (const minutiae::Minutia& minutia : extraction.minutiae) found.Set(index++, ToJs(env, minutia));
  auto object = Napi::Object::New(env);
  object.Set("minutiae", found);
  object.Set("maps", ToJs(env, extraction.maps));
  object.Set("ridges", ToJs(env, extraction.ridges.colours));
  return object;
}

Napi::Value ExtractMinutiae(Napi::Object image, const simd::Kernels& kernels) {
  const int width = SideOf(image.Get("width")), height = SideOf(image.Get("height"));
  const uint8_t* pixels = GridOf<uint8_t>(image.Get("pixels"), width, height);
  return ToJs(image.Env(), minutiae::Extract({width, height, pixels}, kernels));
}

Napi::Value EnhanceRidges(Napi::Object relief, Napi::Value steps) {
  using matching::CellsAcross;
  const int width = SideOf(relief.Get("width")), height = SideOf(relief.Get("height"));
  const float* values = GridOf<float>(relief.Get("values"), width, height);
  const int8_t* cells = GridOf<int8_t>(steps, CellsAcross(width), CellsAcross(height));
  return ToJs(relief.Env(), matching::Enhance(width, height, values, cells));
}

template <typename Work>
void Export(Napi::Object exports, const char* name, Work work) {
  const auto guarded = [work](const Napi::CallbackInfo& call) {
    try {
      return work(call);
    } catch (const std::bad_alloc&) {
      throw Napi::RangeError::New(call.Env(), "Not enough memory for this image");
    }
  };
  exports.Set(name, Napi::Function::New(exports.Env(), guarded));
}

}  // namespace

void ExportMinutiae(Napi::Object exports, const simd::Kernels& kernels) {
  Export(exports, "extractMinutiae",
         [&kernels](const auto& call) { return ExtractMinutiae(call[0].ToObject(), kernels); });
  Export(exports, "enhanceRidges",
         [](const auto& call) { return EnhanceRidges(call[0].ToObject(), call[1]); });
}

}  // namespace binding
