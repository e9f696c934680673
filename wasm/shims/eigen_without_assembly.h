// Eigen 3.4 takes clang for an old GCC and then emits x86 assembly.
#pragma once

#include <Eigen/src/Core/util/Macros.h>

#undef EIGEN_COMP_GNUC
#define EIGEN_COMP_GNUC 0
