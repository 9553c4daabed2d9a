# What is installed, and the Debian package of it. Models, translations and the icon are inside the programs.
include(GNUInstallDirs)
set(id org.nasion.Nasion)
set(docs ${CMAKE_INSTALL_DATAROOTDIR}/doc/nasion)

install(TARGETS nasion nasion-cli)
install(FILES ${id}.desktop DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/applications)
install(FILES ${id}.metainfo.xml DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/metainfo)
install(FILES ${id}.mime.xml DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/mime/packages RENAME ${id}.xml)
install(FILES ../resources/icons/nasion.svg DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/icons/hicolor/scalable/apps RENAME ${id}.svg)
install(DIRECTORY ../resources/recipes DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/nasion)
install(PROGRAMS nasion-array.sh DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/nasion)
install(DIRECTORY ../docs DESTINATION ${docs} PATTERN *.sh EXCLUDE)
install(FILES ../README.md ../LICENSE ../resources/credits.md DESTINATION ${docs})

set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS nasion.1 nasion-cli.1 ../resources/credits.md)
foreach(page nasion.1 nasion-cli.1)
    file(ARCHIVE_CREATE OUTPUT ${CMAKE_CURRENT_BINARY_DIR}/${page}.gz PATHS ${CMAKE_CURRENT_SOURCE_DIR}/${page}
        FORMAT raw COMPRESSION GZip COMPRESSION_LEVEL 9)
    install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${page}.gz DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
endforeach()

file(READ ../resources/credits.md credits)
file(CONFIGURE OUTPUT copyright CONTENT
    "Copyright 2026 the Nasion authors. On Debian, the licence is in /usr/share/common-licenses/GPL-3.\n\n${credits}")
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/copyright DESTINATION ${docs})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME nasion)
set(CPACK_PACKAGE_CONTACT "The Nasion authors <nasion@localhost>" CACHE STRING "The package's maintainer")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "EEG review with seizure, spike and abnormality detection")
set(CPACK_PACKAGE_DESCRIPTION "Nasion opens EDF and BDF recordings in clinical montages, with trends, spectra
and microstate maps, and suggests findings for a clinician to review.
It is decision support and research software, not a medical device.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# Plug-ins and fonts are loaded at run time, where dpkg-shlibdeps cannot see them.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libqt6svg6, qt6-qpa-plugins, qt6-translations-l10n, fonts-inter, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "shared-mime-info")
include(CPack)
