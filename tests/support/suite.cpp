#include "suite.h"

#include <map>
#include <memory>

namespace wayfront::test {
namespace {

std::map<QString, std::function<QObject*()>>& suites()
{
    static std::map<QString, std::function<QObject*()>> all;
    return all;
}

} // namespace

bool registerSuite(const char* file, const std::function<QObject*()>& make) noexcept
{
    return suites().emplace(QString(file).section('/', -2).remove("_test.cpp"), make).second;
}

int runSuite(int argc, char** argv)
{
    const auto suite = suites().find(argc > 1 ? argv[1] : "");
    if (suite == suites().end()) {
        std::fprintf(stderr, "Usage: %s SUITE [Qt Test arguments]. The suites:\n", argv[0]);
        for (const auto& [name, make] : suites())
            std::fprintf(stderr, "  %s\n", qPrintable(name));
        return 2;
    }
    const std::unique_ptr<QObject> tests(suite->second());
    return QTest::qExec(tests.get(), argc - 1, argv + 1) == 0 ? 0 : 1;
}

QString errorOf(const std::function<void()>& action)
{
    try {
        action();
    } catch (const std::exception& error) {
        return error.what();
    }
    return {};
}

} // namespace wayfront::test
