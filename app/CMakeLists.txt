add_executable(nasion)
nasion_add_sources(nasion ui gui)
target_link_libraries(nasion PRIVATE nasion_ui_window)

add_executable(nasion-cli)
nasion_add_sources(nasion-cli ui cli)
target_link_libraries(nasion-cli PRIVATE nasion_ui_report CLI11::CLI11)
