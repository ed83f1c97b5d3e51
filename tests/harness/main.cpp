#include "files.h"
#include "support/suite.h"
#include "ui/widgets/look.h"

#include <QApplication>
#include <QDir>

// NOLINTNEXTLINE(bugprone-exception-escape): a test that throws should end with that exception's message.
int main(int argc, char** argv)
{
    using namespace wayfront;
    const QString suite = argc > 1 ? argv[1] : "";
    if (suite.startsWith("real_data/") && !QDir(test::dataPath("osm")).exists()) {
        std::printf("SKIPPED: no real data in %s; set WAYFRONT_TEST_DATA\n", qPrintable(test::dataPath({})));
        constexpr int ctestSkip = 77;
        return ctestSkip;
    }

    // The tests must neither read nor change the settings of whoever runs them.
    const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.path().toUtf8());
    qputenv("XDG_DATA_HOME", home.path().toUtf8());
    qputenv("XDG_CACHE_HOME", home.path().toUtf8());
    qputenv("XDG_RUNTIME_DIR", home.path().toUtf8());
    qputenv("LC_ALL", "C.UTF-8");
    qputenv("QT_QPA_PLATFORM", suite.startsWith("ui/") ? "xcb" : "offscreen");
    QApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    int qtArgc = 1;
    const QApplication application(qtArgc, argv);
    QApplication::setOrganizationName("Wayfront");
    prepareLook();
    return test::runSuite(argc, argv);
}
