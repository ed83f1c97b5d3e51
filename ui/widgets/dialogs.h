#pragma once

#include <QStringList>

#include <functional>

class QWidget;

namespace wayfront {

/// Asks for a file that exists, and returns at once. `chosen` is not called if the user cancels.
void askToOpen(QWidget* parent, const QString& title, const QString& filter,
               const std::function<void(const QString&)>& chosen);

/// The same for a file to write. One that is given no suffix gets that of `suggested`.
void askToSave(QWidget* parent, const QString& title, const QString& filter, const QString& suggested,
               const std::function<void(const QString&)>& chosen);

/// Enter in a text field inside `part` then only finishes that field, and does not also press the dialog's
/// button.
void swallowEnter(QWidget& part);

/// Ctrl+Enter finishes a dialog in which Enter begins a new line.
void onCtrlEnter(QWidget& dialog, const std::function<void()>& finish);

QStringList suffixesIn(const QString& filter);
QString tableFileFilter();
/// For points or areas.
QString placesFileFilter();

} // namespace wayfront
