add_executable(core bindings/bindings.cpp bindings/convert.cpp)
target_link_libraries(core PRIVATE saddlepoint::saddlepoint)
target_link_options(core PRIVATE --bind -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=web,worker -sDYNAMIC_EXECUTION=0
                    -sFILESYSTEM=0)

option(SADDLEPOINT_QUICK_LINK "Skip the optimising link, for a larger module sooner" OFF)
if(SADDLEPOINT_QUICK_LINK)
  target_link_options(core PRIVATE -O1 -sWASM_BIGINT -Wl,--strip-all)
else()
  # A function that is merged into its only caller cannot be left out of a lesson's part of the core.
  target_link_options(core PRIVATE -sBINARYEN_EXTRA_PASSES=--one-caller-inline-max-function-size=0)
endif()

# A page waits for every byte, so only the solvers that meet large problems are compiled for speed.
set(fast "base|expr|optim.qp|control.lqr|learn.(data|svm|kmeans|network|flow)|games.(nash|exact)")
# Old toolchains stop inlining at -Os and -Oz, which leaves Eigen's expressions both large and slow.
set(inlining -sINLINING_LIMIT=0)
target_compile_options(core PRIVATE -Oz ${inlining})
get_property(folders GLOBAL PROPERTY SADDLEPOINT_FOLDERS)
foreach(target ${folders})
  if(target MATCHES "^saddlepoint.(grading|api)")
    target_compile_options(${target} PRIVATE -Oz ${inlining})
  elseif(NOT target MATCHES "^saddlepoint.(${fast})")
    target_compile_options(${target} PRIVATE -Os ${inlining})
  endif()
endforeach()
