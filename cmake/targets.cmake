# What every target shares. Numerics are optimised fully; widgets and tests lightly, to build fast.

add_library(nasion_options INTERFACE)
target_include_directories(nasion_options INTERFACE ${PROJECT_SOURCE_DIR})
target_compile_options(nasion_options INTERFACE -Wall -Wextra -Wpedantic -fno-math-errno)
target_compile_definitions(nasion_options INTERFACE EIGEN_DONT_PARALLELIZE)
target_link_libraries(nasion_options INTERFACE Qt6::Core Eigen3::Eigen Threads::Threads)

set(NASION_core_FLAGS $<IF:$<BOOL:${NASION_SANITIZER}>,-O1,-O2> -ftree-vectorize)
set(NASION_core_LIBRARIES nasion_options)
set(NASION_core_HEADERS
    <algorithm> <array> <cmath> <complex> <functional> <map> <memory> <mutex> <numbers> <numeric> <optional>
    <span> <stop_token> <vector> <QCoreApplication> <QDateTime> <QDir> <QFile> <QJsonArray> <QJsonDocument>
    <QJsonObject> <QString> <QStringList> <Eigen/Core>)

set(NASION_ui_FLAGS $<IF:$<BOOL:${NASION_SANITIZER}>,-O0,-O1>)
set(NASION_ui_LIBRARIES nasion_options Qt6::Widgets)
set(NASION_ui_HEADERS ${NASION_core_HEADERS}
    <QAction> <QApplication> <QBoxLayout> <QComboBox> <QDialog> <QLabel> <QMainWindow> <QMouseEvent>
    <QPainter> <QPushButton> <QTableView> <QTreeView>)

set(NASION_test_FLAGS ${NASION_ui_FLAGS})
set(NASION_test_LIBRARIES ${NASION_ui_LIBRARIES} Qt6::Test)
set(NASION_test_HEADERS ${NASION_ui_HEADERS} <QSignalSpy> <QTemporaryDir> <QTest>)
# Qt also defines the build folder's path, which would keep ccache from sharing objects between checkouts.
set_property(TARGET Qt6::Test PROPERTY INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)

foreach(kind core ui test)
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/empty_${kind}.cpp CONTENT "// A target needs one source.")
    add_library(nasion_${kind}_headers OBJECT EXCLUDE_FROM_ALL ${PROJECT_BINARY_DIR}/empty_${kind}.cpp)
    target_compile_options(nasion_${kind}_headers PRIVATE ${NASION_${kind}_FLAGS})
    target_link_libraries(nasion_${kind}_headers PRIVATE ${NASION_${kind}_LIBRARIES})
    target_precompile_headers(nasion_${kind}_headers PRIVATE ${NASION_${kind}_HEADERS})
endforeach()

# Gives TARGET every source below FOLDER, with the flags and precompiled headers of KIND (core, ui or test).
function(nasion_add_sources target kind folder)
    cmake_path(ABSOLUTE_PATH folder NORMALIZE)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
    target_sources(${target} PRIVATE ${sources} ${PROJECT_BINARY_DIR}/empty_${kind}.cpp)
    target_compile_options(${target} PRIVATE ${NASION_${kind}_FLAGS})
    target_link_libraries(${target} PUBLIC ${NASION_${kind}_LIBRARIES})
    target_precompile_headers(${target} REUSE_FROM nasion_${kind}_headers)
    if(NOT kind STREQUAL core)
        set_target_properties(${target} PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
        # Left to itself, CMake 3.25 does not run moc again when the glob finds a new file.
        file(REMOVE ${CMAKE_CURRENT_BINARY_DIR}/${target}_autogen/timestamp)
    endif()
    # Highway includes a kernel file once for each instruction set, so it must be compiled alone. It fuses
    # a multiplication and an addition only where it says so.
    list(FILTER sources INCLUDE REGEX "_kernels\\.cpp$")
    set_source_files_properties(${sources} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON SKIP_PRECOMPILE_HEADERS ON
        COMPILE_OPTIONS -ffp-contract=off)
endfunction()

# One folder as the library nasion_KIND_FOLDER, linked with the remaining arguments.
function(nasion_add_library kind folder)
    add_library(nasion_${kind}_${folder} STATIC)
    nasion_add_sources(nasion_${kind}_${folder} ${kind} ${folder})
    target_link_libraries(nasion_${kind}_${folder} PUBLIC ${ARGN})
endfunction()
