#pragma once

#include <QStackedWidget>

namespace wayfront {

/// The panels of one side of the window, of which one shows at a time. It scrolls up and down, and widens to
/// what that panel needs, since the length of a text depends on the language.
class SidePanels : public QStackedWidget {
public:
    /// Takes the panel over, if it is new here.
    void add(QWidget* panel);
    void bringUp(QWidget* panel);
    /// Folded and not hidden, since a tool that is out of sight leaves the map alone.
    void setFolded(bool folded);
    /// Lets it narrow again, as when its lettering has shrunk.
    void forgetWidth();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    static constexpr int leastWidth = 250;

    void fit();

    QWidget* shown_ = nullptr;
    /// It only grows while one panel shows, so that changing figures do not shake the map.
    int neededWidth_ = leastWidth;
    bool folded_ = false;
};

} // namespace wayfront
