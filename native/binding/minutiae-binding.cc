#include "binding/minutiae-binding.h"

#include <new>

#include "minutiae/extract.h"

namespace binding {
namespace {

int SideOf(Napi::Value value) {
  const double side = value.ToNumber().DoubleValue();
  if (side >= 0 && side <= minutiae::kMaxSide) return static_cast<int>(side);
  throw Napi::RangeError::New(value.Env(), "The image's width or height is out of range");
}

// No copy is needed, since no script runs until the work is done.
minutiae::GreyView ViewOf(Napi::Object image) {
  const int width = SideOf(image.Get("width")), height = SideOf(image.Get("height"));
  const Napi::Value value = image.Get("pixels");
  if (!value.IsTypedArray() || value.As<Napi::TypedArray>().ElementSize() != 1) {
    throw Napi::TypeError::New(image.Env(), "Expected a Uint8Array");
  }
  const auto pixels = value.As<Napi::Uint8Array>();
  const uint64_t count = static_cast<uint64_t>(width) * height;
  if (count != pixels.ElementLength() || count > minutiae::kMaxPixels) {
    throw Napi::RangeError::New(image.Env(), "The image's pixels do not fit its width and height");
  }
  return {width, height, pixels.Data()};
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

}  // namespace

void ExportMinutiae(Napi::Object exports, const simd::Kernels& kernels) {
  const auto extract = [&kernels](const Napi::CallbackInfo& call) {
    try {
      return ToJs(call.Env(), minutiae::Extract(ViewOf(call[0].ToObject()), kernels));
    } catch (const std::bad_alloc&) {
      throw Napi::RangeError::New(call.Env(), "Not enough memory to find the image's minutiae");
    }
  };
  exports.Set("extractMinutiae", Napi::Function::New(exports.Env(), extract));
}

}  // namespace binding
