#include "binding/minutiae-binding.h"

#include "binding/arguments.h"
#include "minutiae/extract.h"

namespace binding {
namespace {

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
  object.Set("directions", ArrayOf(env, maps.directions.values));
  object.Set("lowContrast", ArrayOf(env, maps.low_contrast.values));
  object.Set("lowFlow", ArrayOf(env, maps.low_flow.values));
  object.Set("highCurvature", ArrayOf(env, maps.high_curvature.values));
  object.Set("quality", ArrayOf(env, maps.quality.values));
  return object;
}

Napi::Value ToJs(Napi::Env env, const minutiae::Extraction& extraction) {
  auto found = Napi::Array::New(env);
  uint32_t index = 0;
  for (const minutiae::Minutia& minutia : extraction.minutiae) found.Set(index++, ToJs(env, minutia));
  auto object = Napi::Object::New(env);
  object.Set("minutiae", found);
  object.Set("maps", ToJs(env, extraction.maps));
  object.Set("ridges", ArrayOf(env, extraction.ridges.colours));
  return object;
}

Napi::Value ExtractMinutiae(Napi::Object image, const simd::Kernels& kernels) {
  const int width = SideOf(image.Get("width")), height = SideOf(image.Get("height"));
  const uint8_t* pixels = GridOf<uint8_t>(image.Get("pixels"), width, height);
  return ToJs(image.Env(), minutiae::Extract({width, height, pixels}, kernels));
}

}  // namespace

void ExportMinutiae(Napi::Object exports, const simd::Kernels& kernels) {
  Export(exports, "extractMinutiae",
         [&kernels](const auto& call) { return ExtractMinutiae(call[0].ToObject(), kernels); });
}

}  // namespace binding
