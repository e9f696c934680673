// Eigen 3.4 includes the MMX header without using it, and Emscripten has no MMX.
#pragma once
