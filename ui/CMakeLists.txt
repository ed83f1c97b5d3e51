# All that a command needs. It does not link Qt Widgets, so none of it can include a widget.
wayfront_add_layer(wayfront_studies text settings studies scene planning steps render export reports projects handouts)
wayfront_batch_sources(wayfront_studies)
target_link_libraries(wayfront_studies PUBLIC wayfront_maps Qt6::Gui Qt6::OpenGL PRIVATE Qt6::Svg)
target_precompile_headers(wayfront_studies PRIVATE <QCoreApplication> <QPainter> <functional> <stop_token>)

wayfront_add_layer(wayfront_window document view widgets tools window)
wayfront_batch_sources(wayfront_window)
set_target_properties(wayfront_window PROPERTIES AUTOMOC ON)
target_link_libraries(wayfront_window
    PUBLIC wayfront_studies Qt6::Widgets Qt6::OpenGLWidgets Qt6::Charts
    PRIVATE Qt6::Svg Qt6::Quick Qt6::QuickWidgets)
target_precompile_headers(wayfront_window PRIVATE <QApplication> <QPainter> <QWidget> <functional> <stop_token>)

set(resources "${PROJECT_SOURCE_DIR}/resources")
file(GLOB shaders CONFIGURE_DEPENDS "${resources}/shaders/*")
qt_add_resources(wayfront_studies shaders BASE "${resources}" PREFIX / FILES ${shaders})
file(GLOB player CONFIGURE_DEPENDS "${resources}/player/*")
qt_add_resources(wayfront_studies player BASE "${resources}" PREFIX / FILES ${player})
file(GLOB artwork CONFIGURE_DEPENDS "${resources}/icons/*" "${resources}/qml/*")
qt_add_resources(wayfront_window artwork BASE "${resources}" PREFIX / FILES ${artwork} "${resources}/window.qss")
