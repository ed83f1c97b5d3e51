# What `cmake --install` and the Debian package hold.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

set(config_folder "${CMAKE_INSTALL_LIBDIR}/cmake/Wayfront")
install(TARGETS wayfront_core EXPORT WayfrontTargets INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
# Whatever is installed must work in every later release, so the other headers are not.
install(DIRECTORY core/include/wayfront DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(EXPORT WayfrontTargets NAMESPACE wayfront:: DESTINATION "${config_folder}")
write_basic_package_version_file(WayfrontConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/WayfrontConfig.cmake "${PROJECT_BINARY_DIR}/WayfrontConfigVersion.cmake"
        DESTINATION "${config_folder}")

if(NOT WAYFRONT_DESKTOP)
    return()
endif()

set(id org.wayfront.Wayfront)
set(data "${CMAKE_INSTALL_DATADIR}")
install(TARGETS wayfront)
install(FILES resources/desktop/${id}.desktop DESTINATION "${data}/applications")
install(FILES resources/desktop/${id}.metainfo.xml DESTINATION "${data}/metainfo")
install(FILES resources/desktop/${id}.mime.xml DESTINATION "${data}/mime/packages" RENAME ${id}.xml)
install(FILES resources/icons/wayfront.svg DESTINATION "${data}/icons/hicolor/scalable/apps" RENAME ${id}.svg)
install(FILES README.md LICENSE resources/desktop/copyright DESTINATION "${data}/doc/wayfront")
install(DIRECTORY docs DESTINATION "${data}/doc/wayfront")

add_custom_command(OUTPUT wayfront.1.gz DEPENDS wayfront cmake/ManPage.cmake VERBATIM
    COMMAND "${CMAKE_COMMAND}" -DPROGRAM=$<TARGET_FILE:wayfront> -DPAGE=${PROJECT_BINARY_DIR}/wayfront.1
            -P "${PROJECT_SOURCE_DIR}/cmake/ManPage.cmake")
add_custom_target(man_page ALL DEPENDS wayfront.1.gz)
install(FILES "${PROJECT_BINARY_DIR}/wayfront.1.gz" DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME wayfront)
set(CPACK_PACKAGE_CONTACT "The Wayfront project")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "graph algorithms on real maps")
set(CPACK_PACKAGE_DESCRIPTION "Plays graph algorithms step by step for a class, shows where traffic goes
when a road closes, and exports the map. It includes a static C++ library.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# These are loaded while it runs, and so are not found from the program's own links.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, qt6-image-formats-plugins, fonts-inter, fonts-dejavu-core, ca-certificates")
if(Qt6_VERSION VERSION_GREATER_EQUAL 6.5)
    string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", qml6-module-qtquick, qml6-module-qtqml-workerscript,"
           " qml6-module-qtlocation, qml6-module-qtpositioning, qt6-location-plugins")
endif()
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libgl1-mesa-dri, shared-mime-info")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS ffmpeg)
include(CPack)
