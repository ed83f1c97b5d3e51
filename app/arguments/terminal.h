#pragma once

#include <QString>

#include <functional>

namespace wayfront {

/// To standard output. Throws Failure if it cannot be written.
void printResult(const QByteArray& text);

/// One line to standard error.
void printProblem(const QString& message);

/// Keeps a line of progress on standard error until something else is printed. Null unless that is a
/// terminal.
std::function<void(double)> progressOnTerminal(const QString& title);

} // namespace wayfront
