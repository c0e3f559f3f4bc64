#include "binding/wsq-binding.h"

#include <algorithm>
#include <new>
#include <string>
#include <variant>

#include "binding/job.h"
#include "codec/wsq.h"

namespace binding {
namespace {

using Bytes = std::vector<uint8_t>;

template <typename Value>
using Outcome = std::variant<Value, wsq::Refusal>;

template <typename Work>
auto Attempt(Work work) -> Outcome<decltype(work())> {
  try {
    return work();
  } catch (const wsq::Refusal& refusal) {
    return refusal;
  } catch (const std::bad_alloc&) {
    return wsq::Refusal{"out-of-memory"};
  }
}

// A copy, because the caller may change or transfer its array while the job runs.
Bytes BytesOf(Napi::Value value) {
  if (!value.IsTypedArray() || value.As<Napi::TypedArray>().ElementSize() != 1) {
    throw Napi::TypeError::New(value.Env(), "Expected a Uint8Array");
  }
  const auto array = value.As<Napi::Uint8Array>();
  return Bytes(array.Data(), array.Data() + array.ElementLength());
}

double NumberOf(Napi::Value value) { return value.ToNumber().DoubleValue(); }

wsq::Image ImageOf(Napi::Object image, int ppi) {
  const double width = NumberOf(image.Get("width")), height = NumberOf(image.Get("height"));
  wsq::CheckSize(width, height);
  return {static_cast<int>(width), static_cast<int>(height), BytesOf(image.Get("pixels")), ppi};
}

// A copy, because Electron forbids buffers that V8 did not allocate.
Napi::Value ToJs(Napi::Env env, const Bytes& bytes) {
  auto array = Napi::Uint8Array::New(env, bytes.size());
  std::copy(bytes.begin(), bytes.end(), array.Data());
  return array;
}

Napi::Value ToJs(Napi::Env env, const wsq::Image& image) {
  auto object = Napi::Object::New(env);
  object.Set("width", image.width);
  object.Set("height", image.height);
  object.Set("pixels", ToJs(env, image.pixels));
  if (image.ppi) object.Set("ppi", *image.ppi);
  return object;
}

Napi::Value ToJs(Napi::Env env, const wsq::Refusal& refusal) {
  auto problem = Napi::Object::New(env), params = Napi::Object::New(env);
  problem.Set("code", std::string("wsq.") + refusal.key);
  for (const auto& [name, value] : refusal.params) params.Set(name, value);
  if (!refusal.params.empty()) problem.Set("params", params);
  return problem;
}

// The Result of core/result.ts.
template <typename Value>
Napi::Value ToResult(Napi::Env env, const Outcome<Value>& outcome) {
  const bool is_ok = std::holds_alternative<Value>(outcome);
  auto result = Napi::Object::New(env);
  result.Set("ok", is_ok);
  result.Set(is_ok ? "value" : "error",
             std::visit([&](const auto& each) { return ToJs(env, each); }, outcome));
  return result;
}

// Takes the input now and converts it on the pool. A refusal at either step becomes the promise's Result.
template <typename Output, typename Take, typename Convert>
Napi::Promise Start(Napi::Env env, Take take, Convert convert) {
  auto work = [input = Attempt(take), convert]() -> Outcome<Output> {
    if (const auto* refusal = std::get_if<wsq::Refusal>(&input)) return *refusal;
    return Attempt([&] { return convert(std::get<0>(input)); });
  };
  return StartJob(env, std::move(work), ToResult<Output>);
}

Napi::Value Encode(const Napi::CallbackInfo& call, const simd::Kernels& kernels) {
  const Napi::Object target = call[1].ToObject();
  const bool is_fixed = !target.Get("bitrate").IsUndefined();
  const double amount = NumberOf(target.Get(is_fixed ? "bitrate" : "ratio"));
  const auto encode = is_fixed ? wsq::EncodeAtBitrate : wsq::EncodeAtRatio;
  return Start<Bytes>(
      call.Env(), [&] { return ImageOf(call[0].ToObject(), call[2].ToNumber().Int32Value()); },
      [encode, amount, &kernels](const wsq::Image& image) { return encode(image, amount, kernels); });
}

Napi::Value Decode(const Napi::CallbackInfo& call, const simd::Kernels& kernels) {
  return Start<wsq::Image>(
      call.Env(), [&] { return BytesOf(call[0]); },
      [&kernels](const Bytes& bytes) { return wsq::Decode(bytes, kernels); });
}

Napi::Value Check(const Napi::CallbackInfo& call, const simd::Kernels&) {
  return Start<wsq::Image>(
      call.Env(), [&] { return BytesOf(call[0]); }, wsq::Check);
}

}  // namespace

void ExportWsq(Napi::Object exports, const simd::Kernels& kernels) {
  const auto add = [&](const char* name, auto function) {
    const auto callback = [function, &kernels](const Napi::CallbackInfo& call) {
      return function(call, kernels);
    };
    exports.Set(name, Napi::Function::New(exports.Env(), callback, name));
  };
  add("encodeWsq", Encode);
  add("decodeWsq", Decode);
  add("checkWsq", Check);
}

}  // namespace binding
