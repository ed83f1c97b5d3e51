#pragma once

#include "ui/tools/common/tool.h"

class QVBoxLayout;

namespace wayfront {

/// The start page: samples and recent files. It is a panel, so that a map is in view from the first moment.
class StartTool : public Tool {
public:
    explicit StartTool(const ToolContext& context);

    QString ownShortcut() const override { return QStringLiteral("Alt+Home"); }

protected:
    void reset() override;

private:
    QWidget* sourceCard(const QString& source, const QString& title, const QString& detail);
    void remember(const QString& source);
    void listRecentFiles();

    QWidget* recentHeading_;
    QVBoxLayout* recent_;
};

} // namespace wayfront
