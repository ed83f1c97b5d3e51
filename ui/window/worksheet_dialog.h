#pragma once

#include "ui/handouts/worksheets.h"
#include "ui/widgets/setting_fields.h"

#include <QDialog>

namespace wayfront {

/// Which worksheets to make. The dialog deletes itself.
class WorksheetDialog : public QDialog {
public:
    WorksheetDialog(const StepAlgorithm& algorithm, QWidget* parent,
                    const std::function<void(const QString& path, const WorksheetSettings&)>& done);

private:
    WorksheetSettings settings_;
    SettingFields fields_;
};

} // namespace wayfront
