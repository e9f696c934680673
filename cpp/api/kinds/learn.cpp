#include "api/kind.hpp"

namespace saddlepoint::api {

Kind svmKind();
Kind kmeansKind();

Kinds learnKinds() {
  return {svmKind(), kmeansKind()};
}

}  // namespace saddlepoint::api
