#pragma once

#include "minutiae/images.h"
#include "minutiae/maps/maps.h"
#include "simd/kernels.h"

namespace minutiae {

// core/imaging/minutiae/extraction.ts gives the units.
struct Minutia : Point {
  double direction;
  bool is_ending;
  double reliability;
};

struct Extraction {
  std::vector<Minutia> minutiae;
  Maps maps;
  RidgeImage ridges;
};

// Within these limits, every index fits an int.
constexpr int kMaxSide = 1 << 20, kMaxPixels = 1 << 30;

// Finds the minutiae of one finger at 500 ppi by the method of NIST's MINDTCT (NISTIR 7392).
Extraction Extract(GreyView finger, const simd::Kernels& kernels);

}  // namespace minutiae
