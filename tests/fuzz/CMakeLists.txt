# Built only by ./run fuzz. Any compiler can read the sources, but only Clang has libFuzzer to link them with.
add_library(nasion_fuzz_support OBJECT EXCLUDE_FROM_ALL fuzzer.cpp mutations.cpp ../support/edf_builder.cpp)
target_compile_options(nasion_fuzz_support PUBLIC -O1)
target_link_libraries(nasion_fuzz_support PUBLIC nasion_core_base)

add_custom_target(fuzzers)

function(nasion_add_fuzzer name library)
    add_executable(${name}_fuzzer EXCLUDE_FROM_ALL ${name}_fuzzer.cpp)
    target_link_libraries(${name}_fuzzer PRIVATE nasion_fuzz_support ${library})
    target_link_options(${name}_fuzzer PRIVATE -fsanitize=fuzzer)
    add_dependencies(fuzzers ${name}_fuzzer)
endfunction()

nasion_add_fuzzer(edf nasion_core_recording)
nasion_add_fuzzer(events nasion_core_review)
nasion_add_fuzzer(review nasion_core_review)
nasion_add_fuzzer(model nasion_core_analysis)
nasion_add_fuzzer(weights nasion_core_learn)
