#include "graph_sources.h"

#include "maps/readers/read_network.h"
#include "ui/document/job_runner.h"
#include "ui/text/format.h"
#include "ui/text/table_kinds.h"
#include "ui/widgets/dialogs.h"

#include <QClipboard>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFontDatabase>
#include <QGuiApplication>
#include <QPlainTextEdit>

namespace wayfront {
namespace {

/// It stays open until its text has been read, so that a mistake can be put right.
class PasteDialog : public QDialog {
public:
    PasteDialog(QWidget* parent, std::function<void(const GraphSources::Maker&)> done)
        : QDialog(parent), done_(std::move(done)), text_(new QPlainTextEdit)
    {
        setWindowTitle(Tr::tr("Paste a graph"));
        setAttribute(Qt::WA_DeleteOnClose);
        auto* form = new Form(this);
        form->addRow(plainLabel(
            Tr::tr("Edges such as \"A B 4\" or \"A -> B\", neighbours such as \"A: B C\", a matrix, or the "
                   "text of any graph file. It replaces the graph, which you can undo."),
            "hint"));
        Form::describe(
            text_, {"pastedText", Tr::tr("The graph as text"), Tr::tr("Cells from a spreadsheet will do")});
        text_->setFocusPolicy(Qt::StrongFocus);
        text_->setTabChangesFocus(true);
        text_->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
        text_->setLineWrapMode(QPlainTextEdit::NoWrap);
        text_->setPlainText(QGuiApplication::clipboard()->text());
        form->addRow(text_);
        table_ = form->addChoice<TableKind>(
            {"pastedKind", Tr::tr("It is"), Tr::tr("Choose if it is read wrongly")}, tableKindChoices());
        direction_ = form->addChoice<Direction>(
            {"pastedDirection", Tr::tr("Edges are"), Tr::tr("The text itself may not say")},
            directionChoices());
        problem_ = form->addNote("pasteProblem", "problem");
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
        buttons->button(QDialogButtonBox::Ok)->setObjectName("usePasted");
        form->addRow(buttons);
        resize(460, 420);
        connect(buttons, &QDialogButtonBox::accepted, this, &PasteDialog::read);
        onCtrlEnter(*this, [this] { read(); });
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(&jobs_, &JobRunner::failed, this,
                [this](const QString& message) { setNote(problem_, asSentence(message)); });
    }

private:
    void read()
    {
        const ReadOptions options{.direction = chosen<Direction>(direction_),
                                  .table = chosen<TableKind>(table_)};
        const auto work = [options, text = text_->toPlainText().toStdString() + '\n'](const Task& task) {
            Warnings warnings;
            Network network;
            try {
                network = readNetwork(InputFile{Tr::tr("the text"), {}, text}, options, warnings, task);
            } catch (const Ambiguity& ambiguity) {
                throw Failure(Tr::tr("%1 Choose above what it is").arg(ambiguity.question));
            }
            if (network.geographic)
                throw Failure(Tr::tr("this is a map; save it as a file, and open that"));
            return std::pair(std::make_shared<const Network>(std::move(network)), warnings);
        };
        jobs_.start({}, work, [this](const auto& read) {
            // A pasted graph cannot be read again later, so a guess is shown while it can be changed.
            if (const QStringList guesses = read.second.guesses();
                !guesses.isEmpty() && std::exchange(shownGuesses_, guesses) != guesses) {
                setNote(
                    problem_,
                    Tr::tr("%1 Press OK again if that is right, or choose above.").arg(asSentences(guesses)));
                return;
            }
            done_([read](Warnings& warnings, const Task&) {
                warnings = read.second;
                warnings.dropGuesses();
                return *read.first;
            });
            accept();
        });
    }

    std::function<void(const GraphSources::Maker&)> done_;
    QPlainTextEdit* text_;
    QComboBox* table_;
    QComboBox* direction_;
    QLabel* problem_;
    QStringList shownGuesses_;
    JobRunner jobs_;
};

} // namespace

GraphSources::GraphSources() : form_(new Form(this))
{
    form_->setContentsMargins(0, 0, 0, 0);
    form_->addSection(Tr::tr("Another graph"));
    QPushButton* paste = form_->addButton(
        {"paste", Tr::tr("Paste a graph as text…"), Tr::tr("From the clipboard, or typed (Ctrl+V)")});
    kind_ = form_->addComboBox({"kind", Tr::tr("Kind"), Tr::tr("What to generate")});
    for (const GraphKind kind : {GraphKind::grid, GraphKind::path, GraphKind::star, GraphKind::waxman,
                                 GraphKind::random, GraphKind::hypergraph})
        kind_->addItem(titleOf(kind), static_cast<int>(kind));
    vertices_ = form_->addSpinBox(
        {"vertices", Tr::tr("Vertices"), Tr::tr("A grid or a star comes as near to it as it can")}, 2,
        1'000'000, 12);
    rays_ =
        form_->addSpinBox({"rays", Tr::tr("Rays"), Tr::tr("The chains that leave the centre")}, 1, 10'000, 3);
    edges_ = form_->addSpinBox(
        {"edges", Tr::tr("Edges"), Tr::tr("Random edges or hyperedges; a star has them besides its rays")}, 0,
        5'000'000, 0);
    edges_->setSpecialValueText(Tr::tr("Automatic"));
    maxWeight_ = form_->addSpinBox(
        {"maxWeight", Tr::tr("Weights to"), Tr::tr("Weights are whole and random, from 1 up to this")}, 1,
        1'000'000, 9);
    seed_ = form_->addSpinBox({"seed", Tr::tr("Seed"), Tr::tr("The same seed gives the same graph")}, 0,
                              999'999, defaultSeed);
    directed_ =
        form_->addCheckBox({"generateDirected", Tr::tr("With directions"), Tr::tr("Every edge is one-way")});
    QPushButton* generateButton = form_->addButton(
        {"generate", Tr::tr("Generate"), Tr::tr("It replaces the graph, which you can undo")});
    showControls();

    connect(kind_, &QComboBox::activated, this, &GraphSources::showControls);
    connect(paste, &QPushButton::clicked, this, &GraphSources::askForText);
    connect(generateButton, &QPushButton::clicked, this, [this] {
        Q_EMIT wanted(kind_->currentText(), [recipe = recipe()](Warnings& warnings, const Task& task) {
            return generate(recipe, warnings, task);
        });
    });
}

void GraphSources::showControls()
{
    const auto kind = chosen<GraphKind>(kind_);
    form_->setRowVisible(rays_, kind == GraphKind::star);
    form_->setRowVisible(edges_, kind != GraphKind::grid && kind != GraphKind::path);
    form_->setRowVisible(maxWeight_, kind != GraphKind::waxman && kind != GraphKind::hypergraph);
    form_->setRowVisible(directed_, kind != GraphKind::hypergraph);
}

Recipe GraphSources::recipe() const
{
    const auto count = [](const QSpinBox* box) { return static_cast<std::size_t>(box->value()); };
    Recipe recipe{.kind = chosen<GraphKind>(kind_),
                  .vertices = count(vertices_),
                  .edges = count(edges_),
                  .star = {.rays = count(rays_), .extraEdges = count(edges_)},
                  .largestHyperedge = std::min<std::size_t>(4, count(vertices_)),
                  .maxWeight = count(maxWeight_),
                  .directed = directed_->isChecked(),
                  .seed = count(seed_)};
    // With the thesis's β, a graph of a classroom's size has hardly an edge.
    if (recipe.edges == 0 && recipe.kind == GraphKind::waxman)
        recipe.edges = 2 * recipe.vertices;
    if (recipe.kind == GraphKind::hypergraph) {
        recipe.edges = recipe.edges > 0 ? recipe.edges : recipe.vertices / 2;
        recipe.maxWeight = 1;
    }
    return recipe;
}

void GraphSources::askForText()
{
    (new PasteDialog(window(), [this](const Maker& make) {
        Q_EMIT wanted(Tr::tr("Pasted graph"), make);
    }))->open();
}

} // namespace wayfront
