find_package(CLI11 REQUIRED)

# The commands do not link the window, so none of them can use a widget.
wayfront_add_layer(wayfront_commands arguments commands)
wayfront_batch_sources(wayfront_commands)
target_compile_definitions(wayfront_commands PUBLIC WAYFRONT_VERSION="${PROJECT_VERSION}")
target_link_libraries(wayfront_commands PUBLIC wayfront_studies PRIVATE CLI11::CLI11)
target_precompile_headers(wayfront_commands PRIVATE <QCoreApplication> <QImage> <QJsonObject> <functional> <stop_token>)

add_executable(wayfront main.cpp)
wayfront_compile_settings(wayfront)
target_link_libraries(wayfront PRIVATE wayfront_commands wayfront_window)
