// Checks what scripts pass to the work on fingers, and hands its results back.
#pragma once

#include <napi.h>

#include <algorithm>
#include <new>
#include <vector>

#include "minutiae/extract.h"

namespace binding {

inline int SideOf(Napi::Value value) {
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

template <typename Element>
Napi::Value ArrayOf(Napi::Env env, const std::vector<Element>& values) {
  auto array = Napi::TypedArrayOf<Element>::New(env, values.size());
  std::copy(values.begin(), values.end(), array.Data());
  return array;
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

}  // namespace binding
