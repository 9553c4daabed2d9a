# A folder may use only those above it.
nasion_add_library(ui common nasion_core_engine QCustomPlotQt6::QCustomPlotQt6 Qt6::PrintSupport Qt6::Svg)
nasion_add_library(ui document nasion_ui_common)
nasion_add_library(ui traces nasion_ui_document)
nasion_add_library(ui trends nasion_ui_document)
nasion_add_library(ui details nasion_ui_document)
nasion_add_library(ui worklist nasion_ui_document)
nasion_add_library(ui spectra nasion_ui_traces)
nasion_add_library(ui microstates nasion_ui_traces)
nasion_add_library(ui som nasion_ui_traces)
nasion_add_library(ui coma nasion_ui_traces)
nasion_add_library(ui lab nasion_ui_document)
nasion_add_library(ui report nasion_ui_trends nasion_ui_spectra nasion_ui_microstates nasion_ui_som)
nasion_add_library(ui review nasion_ui_report)
nasion_add_library(ui window nasion_ui_review nasion_ui_coma nasion_ui_lab nasion_ui_details nasion_ui_worklist)

qt_add_resources(nasion_ui_window icons PREFIX / BASE ../resources 
    FILES ../resources/icons/nasion.svg ../resources/credits.md)
