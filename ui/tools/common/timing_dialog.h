#pragma once

#include "maps/read_options.h"

#include <QDialog>

namespace wayfront {

/// Shows the figures of the profile in use, and lets them be changed. It deletes itself.
class TimingDialog : public QDialog {
public:
    /// `keepsLeft` is what holds now. `accepted` gets the options with the new figures.
    TimingDialog(const ReadOptions& options, bool keepsLeft, QWidget* parent,
                 const std::function<void(const ReadOptions&)>& accepted);
};

} // namespace wayfront
