#pragma once

#include "ui/tools/common/tool.h"

class QVBoxLayout;

namespace wayfront {

/// The start page: three ways in, and the recent files. It is a panel, so that a map is in view from the
/// first moment.
class StartTool : public Tool {
public:
    explicit StartTool(const ToolContext& context);

    QString ownShortcut() const override { return QStringLiteral("Alt+Home"); }

protected:
    void reset() override;

private:
    /// A card with a heading, a sentence and a row of buttons.
    void addWayIn(const QString& heading, const QString& hint, std::initializer_list<QWidget*> buttons);
    QPushButton* button(const Field& field, const std::function<void()>& act);
    QPushButton* sampleMenu(const Field& field, bool lessons);
    void listRecentFiles();

    Form* form_;
    QPushButton* addLayer_ = nullptr;
    QWidget* recentHeading_ = nullptr;
    QVBoxLayout* recent_;
};

} // namespace wayfront
