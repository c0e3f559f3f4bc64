// Runs a function on Node's thread pool, behind a promise.
#pragma once

#include <napi.h>

#include <utility>

namespace binding {

// `work()` runs on the pool, so it owns its input and touches nothing of JavaScript's. Then
// `present(env, output)` runs on the caller's thread. An exception from either rejects the promise.
template <typename Work, typename Present>
class Job : public Napi::AsyncWorker {
 public:
  Job(Napi::Env env, Work work, Present present)
      : Napi::AsyncWorker(env, "efcd"), deferred_(env), work_(std::move(work)), present_(present) {}

  Napi::Promise Promise() const { return deferred_.Promise(); }

 private:
  void Execute() override { output_ = work_(); }

  void OnOK() override {
    try {
      deferred_.Resolve(present_(Env(), output_));
    } catch (const Napi::Error& error) {
      OnError(error);
    }
  }

  void OnError(const Napi::Error& error) override { deferred_.Reject(error.Value()); }

  Napi::Promise::Deferred deferred_;
  Work work_;
  Present present_;
  decltype(std::declval<Work&>()()) output_;
};

template <typename Work, typename Present>
Napi::Promise StartJob(Napi::Env env, Work work, Present present) {
  auto* job = new Job<Work, Present>(env, std::move(work), present);  // It deletes itself when done.
  job->Queue();
  return job->Promise();
}

}  // namespace binding
