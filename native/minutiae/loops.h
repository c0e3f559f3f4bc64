#pragma once

#include "minutiae/contour.h"

namespace minutiae {

// Whether a closed outline goes round its own colour, rather than round a hole in it.
bool EnclosesOwnColour(const Path& loop);

// Paints a loop and what it encloses in the colour around it.
void EraseLoop(RidgeImage& ridges, Path loop);

}  // namespace minutiae
