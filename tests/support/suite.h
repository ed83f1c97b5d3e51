#pragma once

#include <QTest>

#include <functional>

namespace wayfront::test {

/// Gives the suite the name of its file: tests/core/graph_test.cpp is core/graph.
bool registerSuite(const char* file, const std::function<QObject*()>& make) noexcept;

/// Runs the suite that the first argument names, and hands the rest to Qt Test.
int runSuite(int argc, char** argv);

/// The message of the exception that `action` throws; empty if it throws none.
QString errorOf(const std::function<void()>& action);

} // namespace wayfront::test

// NOLINTBEGIN(bugprone-macro-parentheses)
#define WAYFRONT_SUITE(Class)                                                                                \
    [[maybe_unused]] static const bool registered##Class =                                                   \
        wayfront::test::registerSuite(__FILE__, [] { return new Class; });
// NOLINTEND(bugprone-macro-parentheses)

#define VERIFY_CONTAINS(text, part)                                                                          \
    do {                                                                                                     \
        const QString wholeText = QString().append(text);                                                    \
        QVERIFY2(wholeText.contains(part), qUtf8Printable("in: " + wholeText));                              \
    } while (false)

#define VERIFY_NEAR(actual, expected, tolerance)                                                             \
    do {                                                                                                     \
        const double actualValue = (actual);                                                                 \
        const double expectedValue = (expected);                                                             \
        QVERIFY2(std::abs(actualValue - expectedValue) <= (tolerance),                                       \
                 qPrintable(QStringLiteral("%1 is not %2")                                                   \
                                .arg(actualValue, 0, 'g', 15)                                                \
                                .arg(expectedValue, 0, 'g', 15)));                                           \
    } while (false)
