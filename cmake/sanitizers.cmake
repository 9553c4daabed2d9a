# The builds of ./run test --sanitize and ./run fuzz. They also switch on the bounds checks of Eigen, Qt and the
# standard library.

set(NASION_SANITIZER "" CACHE STRING "address (with undefined behaviour), thread, fuzzer (needs Clang), or nothing")

set(address_FLAGS -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
set(thread_FLAGS -fsanitize=thread)
set(fuzzer_FLAGS ${address_FLAGS} -fsanitize=fuzzer-no-link)

if(NOT NASION_SANITIZER)
    add_compile_options(-Werror)
    add_compile_definitions(EIGEN_NO_DEBUG QT_NO_DEBUG)
elseif(DEFINED ${NASION_SANITIZER}_FLAGS)
    # Warnings are no errors here, because the instrumented code draws false ones.
    add_compile_options(${${NASION_SANITIZER}_FLAGS} -g1 -fno-omit-frame-pointer -w)
    add_link_options(${${NASION_SANITIZER}_FLAGS})
    if(NOT NASION_SANITIZER STREQUAL thread)
        add_compile_definitions(_GLIBCXX_ASSERTIONS QT_FORCE_ASSERTS)
    else()
        add_compile_definitions(EIGEN_NO_DEBUG)
    endif()
else()
    message(FATAL_ERROR "NASION_SANITIZER must be address, thread or fuzzer")
endif()

# It is defined in every build so that the linter reads it, and it is never instrumented.
set(handovers
    POOL_START=_ZN11QThreadPool5startESt8functionIFvvEEi
    POOL_WAIT=_ZN11QThreadPool11waitForDoneEi
    INVOKE=_ZN11QMetaObject16invokeMethodImplEP7QObjectPN9QtPrivate15QSlotObjectBaseEN2Qt14ConnectionTypeEPv)
add_library(nasion_qt_handovers STATIC EXCLUDE_FROM_ALL tests/sanitizers/qt_handovers.cpp)
target_compile_options(nasion_qt_handovers PRIVATE -O2 -fno-sanitize=thread)
target_link_libraries(nasion_qt_handovers PRIVATE Qt6::Core)
foreach(handover ${handovers})
    string(REGEX MATCH "(.*)=(.*)" _ ${handover})
    target_compile_definitions(nasion_qt_handovers PRIVATE ${CMAKE_MATCH_1}="${CMAKE_MATCH_2}")
    target_link_options(nasion_qt_handovers INTERFACE LINKER:--wrap=${CMAKE_MATCH_2},--undefined=__wrap_${CMAKE_MATCH_2})
endforeach()
if(NASION_SANITIZER STREQUAL thread)
    link_libraries(nasion_qt_handovers)
endif()
