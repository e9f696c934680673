# Eigen and Boost are used as headers only, so the host's copies serve a cross build too.
set(host_prefixes /usr /usr/local /opt/homebrew)
find_path(EIGEN_ROOT Eigen/Core PATHS ${host_prefixes} PATH_SUFFIXES eigen3 include/eigen3
          NO_CMAKE_FIND_ROOT_PATH REQUIRED)
find_path(BOOST_HEADERS boost/multiprecision/cpp_int.hpp PATHS ${host_prefixes} PATH_SUFFIXES include
          NO_CMAKE_FIND_ROOT_PATH REQUIRED)

# Boost's parent folder also holds the host's libc, which a cross compiler must not see.
set(isolated_headers ${PROJECT_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${isolated_headers})
file(CREATE_LINK ${BOOST_HEADERS}/boost ${isolated_headers}/boost SYMBOLIC)

add_library(saddlepoint_dependencies INTERFACE)
target_include_directories(saddlepoint_dependencies SYSTEM INTERFACE ${EIGEN_ROOT} ${isolated_headers})
