#include "core/support/random.h"
#include "harness/window_driver.h"
#include "support/suite.h"

#include <QAbstractButton>
#include <QApplication>
#include <QDialog>
#include <QMessageBox>
#include <QTableView>

using namespace wayfront;
using namespace wayfront::test;

/// Uses the window at random, mostly without waiting for it. WAYFRONT_TEST_SEED tries other sequences.
class RandomUseTest : public QObject {
    Q_OBJECT

    template <class Control>
    Control* anyControl(WindowDriver& driver)
    {
        QList<Control*> controls = driver.window.centralWidget()->findChildren<Control*>();
        // The choice of a basemap would go to the network.
        controls.removeIf([](const Control* control) {
            return !control->isVisible() || !control->isEnabled() || control->objectName() == "basemap";
        });
        return controls.isEmpty() ? nullptr : controls[static_cast<qsizetype>(below(controls.size()))];
    }

    int below(qsizetype bound) { return static_cast<int>(random_.below(static_cast<std::size_t>(bound))); }

    QPoint anyPoint(WindowDriver& driver)
    {
        if (driver.view().figure().empty() || below(3) == 0)
            return {below(driver.view().width()), below(driver.view().height())};
        const auto& vertices = driver.scene().drawing->vertices;
        const Point one = vertices.at(random_.below(vertices.size()));
        return driver.view()
            .toWidget(below(2) == 0 ? one : (one + vertices.at(random_.below(vertices.size()))) * 0.5)
            .toPoint();
    }

    void useControl(WindowDriver& driver)
    {
        const int kind = below(10);
        if (auto* button = kind < 4 ? anyControl<QAbstractButton>(driver) : nullptr) {
            QTest::mouseClick(button, Qt::LeftButton, {}, {8, button->height() / 2});
        } else if (auto* box = kind < 8 ? anyControl<QComboBox>(driver) : nullptr) {
            QTest::keyClick(box, std::array{Qt::Key_Down, Qt::Key_Down, Qt::Key_Up, Qt::Key_Home,
                                            Qt::Key_End}[random_.below(5)]);
        } else if (auto* table = kind < 9 ? anyControl<QTableView>(driver) : nullptr) {
            QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, {20, 5 + below(100)});
        } else if (auto* spin = anyControl<QAbstractSpinBox>(driver)) {
            QTest::keyClick(spin, below(2) == 0 ? Qt::Key_Up : Qt::Key_Down);
        }
    }

    void act(WindowDriver& driver)
    {
        const QStringList sources{"sample:textbook",
                                  "sample:braess",
                                  "sample:clubs",
                                  "sample:blank",
                                  "sample:revtree",
                                  "sample:cancellation",
                                  "tests/fuzz/seeds/cross.geojson",
                                  "tests/fuzz/seeds/town.osm",
                                  "tests/fuzz/seeds/small_net.tntp",
                                  "no such file"};
        const std::array keys{Qt::Key_Escape,   Qt::Key_Space, Qt::Key_Right,  Qt::Key_End,   Qt::Key_Delete,
                              Qt::Key_PageDown, Qt::Key_N,     Qt::Key_Return, Qt::Key_Insert};
        const int roll = below(100);
        if (roll < 3) {
            driver.window.open(sources[below(sources.size())]);
        } else if (roll < 13) {
            driver.chooseTool(QStringList{"map", "draw", "traverse", "steps", "route", "demand", "traffic",
                                          "closures", "structures", "matrices"}[below(10)],
                              false);
        } else if (roll < 21) {
            QTest::keyClick(&driver.view(), roll < 18 ? Qt::Key_Z : Qt::Key_Y, Qt::ControlModifier);
        } else if (roll < 33) {
            QTest::keyClick(&driver.view(), keys[random_.below(keys.size())]);
        } else if (roll < 58) {
            const QPoint from = anyPoint(driver);
            const QPoint to = roll < 52 ? from : anyPoint(driver);
            QTest::mousePress(&driver.view(), Qt::LeftButton, {}, from);
            QMouseEvent move(QEvent::MouseMove, to, to, Qt::NoButton, Qt::LeftButton, {});
            QApplication::sendEvent(&driver.view(), &move);
            QTest::mouseRelease(&driver.view(), Qt::LeftButton, {}, to);
            QMouseEvent hover(QEvent::MouseMove, anyPoint(driver), to, Qt::NoButton, Qt::NoButton, {});
            QApplication::sendEvent(&driver.view(), &hover);
        } else {
            useControl(driver);
        }
    }

    static void closeDialogs(WindowDriver& driver)
    {
        for (QDialog* dialog : driver.window.findChildren<QDialog*>()) {
            const auto* question = qobject_cast<QMessageBox*>(dialog);
            if (!dialog->isVisible())
                continue;
            question && question->button(QMessageBox::Discard)
                ? question->button(QMessageBox::Discard)->click()
                : dialog->reject();
            driver.window.activateWindow();
        }
    }

    Random random_{static_cast<std::uint64_t>(qEnvironmentVariableIntValue("WAYFRONT_TEST_SEED"))};

private Q_SLOTS:
    void thousandsOfActionsLeaveNothingStale()
    {
        for (int round = 0; round < 10; ++round) {
            WindowDriver driver("sample:textbook", RendererChoice::painter);
            driver.window.resize(1000, 640);
            for (int step = 0; step < 300; ++step) {
                act(driver);
                closeDialogs(driver);
                if (below(3) == 0)
                    QApplication::processEvents();
                if (step % 20 != 19)
                    continue;
                QTest::keyClick(&driver.view(), Qt::Key_Home);
                driver.settle();
                closeDialogs(driver);
                driver.settle();
                Document& document = driver.window.document();
                for (const Scene& scene : driver.view().figure())
                    QVERIFY2(scene.drawing->network.get() == &document.network() ||
                                 scene.drawing->network.get() == &document.scenarios().edited()->network(),
                             qPrintable(scene.title));
            }
            // The window goes while it has work in hand.
            driver.window.document().load("sample:gothenburg", {});
            driver.chooseTool("traffic", false);
            QTest::qWait(30 * round);
        }
    }

    void everyControlHasANameATipAndTheKeyboard()
    {
        WindowDriver driver("sample:gothenburg");
        QStringList faults;
        for (const QWidget* control : driver.window.centralWidget()->findChildren<QWidget*>()) {
            const auto* button = qobject_cast<const QAbstractButton*>(control);
            const QWidget* owner = control->parentWidget();
            const bool field = button || qobject_cast<const QComboBox*>(control) ||
                               qobject_cast<const QAbstractSpinBox*>(control) ||
                               qobject_cast<const QLineEdit*>(control) || control->inherits("QSlider");
            if (!field || owner->inherits("QAbstractSpinBox") || owner->inherits("QComboBox") ||
                owner->inherits("QTableView") || owner->inherits("QTabBar"))
                continue;
            const bool named = !control->accessibleName().isEmpty() || (button && !button->text().isEmpty());
            const bool hasShortcut =
                !control->actions().isEmpty() && !control->actions().front()->shortcut().isEmpty();
            if (!named || control->toolTip().isEmpty() ||
                ((control->focusPolicy() & Qt::TabFocus) == 0 && !hasShortcut))
                faults << control->objectName() + ' ' + control->metaObject()->className();
        }
        QCOMPARE(faults.join(", "), "");
    }
};

WAYFRONT_SUITE(RandomUseTest)
#include "random_use_test.moc"
