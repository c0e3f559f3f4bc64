// The addon's entry point. native/addon.ts gives the types of what it exports.
#include <napi.h>

#include "binding/matching-binding.h"
#include "binding/minutiae-binding.h"
#include "binding/wsq-binding.h"
#include "simd/kernels.h"

namespace {

// Read through process.env rather than getenv, since a worker thread has its own.
const simd::Kernels& ChooseKernels(Napi::Env env) {
  const Napi::Object process = env.Global().Get("process").ToObject();
  const Napi::Value choice = process.Get("env").ToObject().Get("EFCD_SIMD");
  return choice.ToString().Utf8Value() == simd::kPortable.name ? simd::kPortable : simd::BestKernels();
}

Napi::Object Initialise(Napi::Env env, Napi::Object exports) {
  const simd::Kernels& kernels = ChooseKernels(env);
  exports.Set("simd", kernels.name);
  binding::ExportWsq(exports, kernels);
  binding::ExportMinutiae(exports, kernels);
  binding::ExportMatching(exports, kernels);
  return exports;
}

}  // namespace

NODE_API_MODULE(efcd, Initialise)
