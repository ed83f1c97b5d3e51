wayfront_add_layer(wayfront_ui ui)
wayfront_batch_sources(wayfront_ui)
set_target_properties(wayfront_ui PROPERTIES AUTOMOC ON)
target_link_libraries(wayfront_ui
    PUBLIC wayfront_maps Qt6::Widgets Qt6::OpenGL Qt6::OpenGLWidgets Qt6::Charts
    PRIVATE Qt6::Svg Qt6::Quick Qt6::QuickWidgets)
target_precompile_headers(wayfront_ui PRIVATE <QApplication> <QPainter> <QWidget> <functional> <stop_token>)

set(resources "${PROJECT_SOURCE_DIR}/resources")
file(GLOB artwork CONFIGURE_DEPENDS "${resources}/shaders/*" "${resources}/icons/*" "${resources}/qml/*")
qt_add_resources(wayfront_ui artwork BASE "${resources}" PREFIX / FILES ${artwork} "${resources}/window.qss")
