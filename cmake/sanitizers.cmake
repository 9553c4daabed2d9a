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
