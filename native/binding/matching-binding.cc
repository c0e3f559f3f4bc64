#include "binding/matching-binding.h"

#include <cmath>
#include <memory>

#include "binding/arguments.h"
#include "binding/job.h"
#include "matching/enhance.h"
#include "matching/matcher.h"

namespace binding {
namespace {

using Bytes = std::vector<uint8_t>;

Napi::Value EnhanceRidges(Napi::Object relief, Napi::Value steps) {
  using matching::CellsAcross;
  const int width = SideOf(relief.Get("width")), height = SideOf(relief.Get("height"));
  const float* values = GridOf<float>(relief.Get("values"), width, height);
  const int8_t* cells = GridOf<int8_t>(steps, CellsAcross(width), CellsAcross(height));
  return ArrayOf(relief.Env(), matching::Enhance(width, height, values, cells));
}

Napi::Array ListOf(Napi::Value value) {
  if (!value.IsArray()) throw Napi::TypeError::New(value.Env(), "Expected an array");
  return value.As<Napi::Array>();
}

matching::Landmark LandmarkOf(Napi::Object object) {
  const float angle = object.Get("angle").ToNumber().FloatValue();
  if (!(std::fabs(angle) <= 2 * matching::kPi)) throw Napi::RangeError::New(object.Env(), "Not a direction");
  return {static_cast<float>(SideOf(object.Get("x"))), static_cast<float>(SideOf(object.Get("y"))), angle};
}

Napi::Value PackTemplate(Napi::Array list, Napi::Object flow) {
  const uint32_t count = list.Length();
  if (count > simd::kMostLandmarks) throw Napi::RangeError::New(list.Env(), "Too many landmarks");
  std::vector<matching::Landmark> landmarks;
  for (uint32_t i = 0; i < count; i++) landmarks.push_back(LandmarkOf(list.Get(i).ToObject()));
  const int columns = SideOf(flow.Get("columns")), rows = SideOf(flow.Get("rows"));
  if (std::max(columns, rows) * matching::kCell > UINT16_MAX)
    throw Napi::RangeError::New(list.Env(), "Too large for a finger");
  const uint8_t* steps = GridOf<uint8_t>(flow.Get("steps"), columns, rows);
  return ArrayOf(list.Env(), matching::Pack(landmarks, {columns, rows, matching::kCell, steps}));
}

bool IsTemplate(Napi::Value value) {
  if (!value.IsTypedArray() || value.As<Napi::TypedArray>().TypedArrayType() != napi_uint8_array)
    return false;
  const auto array = value.As<Napi::Uint8Array>();
  return matching::IsTemplate(array.Data(), array.ElementLength());
}

// A copy, checked after it is made, so that nothing can change what has been checked.
Bytes TemplateOf(Napi::Value value) {
  if (IsTemplate(value)) {
    const auto array = value.As<Napi::Uint8Array>();
    Bytes bytes(array.Data(), array.Data() + array.ElementLength());
    if (matching::IsTemplate(bytes.data(), bytes.size())) return bytes;
  }
  throw Napi::TypeError::New(value.Env(), "Not a template of this version");
}

std::vector<Bytes> TemplatesOf(Napi::Array list) {
  std::vector<Bytes> templates;
  for (uint32_t i = 0; i < list.Length(); i++) templates.push_back(TemplateOf(list.Get(i)));
  return templates;
}

// A row of scores for each probe.
std::vector<double> CompareAll(const std::vector<Bytes>& probes, const std::vector<Bytes>& gallery,
                               bool is_screened, const simd::Kernels& kernels) {
  const auto matcher = std::make_unique<matching::Matcher>(kernels);
  std::vector<matching::Print> prints(probes.size() + 1);
  for (size_t i = 0; i < probes.size(); i++) matching::Unpack(probes[i].data(), probes[i].size(), prints[i]);
  std::vector<double> scores(probes.size() * gallery.size());
  for (size_t j = 0; j < gallery.size(); j++) {
    matching::Unpack(gallery[j].data(), gallery[j].size(), prints.back());
    for (size_t i = 0; i < probes.size(); i++) {
      scores[i * gallery.size() + j] = matcher->Compare(prints[i], prints.back(), is_screened);
    }
  }
  return scores;
}

Napi::Value SearchTemplates(const Napi::CallbackInfo& call, const simd::Kernels& kernels) {
  auto work = [probes = TemplatesOf(ListOf(call[0])), gallery = TemplatesOf(ListOf(call[1])),
               is_screened = call[2].ToBoolean().Value(),
               &kernels] { return CompareAll(probes, gallery, is_screened, kernels); };
  return StartJob(call.Env(), std::move(work), ArrayOf<double>);
}

}  // namespace

void ExportMatching(Napi::Object exports, const simd::Kernels& kernels) {
  Export(exports, "enhanceRidges",
         [](const auto& call) { return EnhanceRidges(call[0].ToObject(), call[1]); });
  Export(exports, "packTemplate",
         [](const auto& call) { return PackTemplate(ListOf(call[0]), call[1].ToObject()); });
  Export(exports, "isTemplate",
         [](const auto& call) { return Napi::Boolean::New(call.Env(), IsTemplate(call[0])); });
  Export(exports, "compareTemplates", [&kernels](const auto& call) {
    return Napi::Number::New(call.Env(),
                             CompareAll({TemplateOf(call[0])}, {TemplateOf(call[1])}, false, kernels)[0]);
  });
  Export(exports, "searchTemplates", [&kernels](const auto& call) { return SearchTemplates(call, kernels); });
}

}  // namespace binding
