# A folder may use only those above it. Its tests link nothing else, so a wrong dependency fails to link.
nasion_add_library(core base external::highway)
nasion_add_library(core signal nasion_core_base external::fftw external::soxr)
nasion_add_library(core learn nasion_core_base Boost::headers external::libsvm external::liblinear external::xgboost)
nasion_add_library(core recording nasion_core_signal external::edflib)
nasion_add_library(core review nasion_core_recording)
nasion_add_library(core microstates nasion_core_recording nasion_core_learn)
nasion_add_library(core analysis nasion_core_review nasion_core_microstates)
nasion_add_library(core study nasion_core_analysis external::xlsxwriter)
nasion_add_library(core engine nasion_core_study)

# Only the OpenMP runtime, to keep oneDNN on one thread: none of our code is compiled for OpenMP.
target_link_libraries(nasion_core_learn PRIVATE external::dnnl ${OpenMP_CXX_LIBRARIES})

set_property(SOURCE base/version.cpp PROPERTY COMPILE_DEFINITIONS NASION_VERSION="${PROJECT_VERSION}")

file(GLOB shipped_models CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/models/*.nasion-model)
if(shipped_models)
    qt_add_resources(nasion_core_engine models PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${shipped_models})
endif()

foreach(language pt_BR es)
    set(source ${PROJECT_SOURCE_DIR}/translations/nasion_${language}.ts)
    set(compiled ${CMAKE_CURRENT_BINARY_DIR}/nasion_${language}.qm)
    add_custom_command(OUTPUT ${compiled} DEPENDS ${source} COMMAND Qt6::lrelease -silent ${source} -qm ${compiled})
    list(APPEND catalogues ${compiled})
endforeach()
qt_add_resources(nasion_core_engine translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${catalogues})
