#include "import_dialog.h"

#include "ui/text/table_kinds.h"
#include "ui/widgets/dialogs.h"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QHeaderView>
#include <QProgressBar>

namespace wayfront {
namespace {

/// The first has no data, and stands for leaving it to the reader.
void listChoices(QComboBox* box, const QString& none, const QStringList& names, const QString& current)
{
    box->clear();
    if (!none.isEmpty())
        box->addItem(none, QString());
    for (const QString& name : names)
        box->addItem(name, name);
    if (!current.isEmpty() && box->findData(current, Qt::UserRole, Qt::MatchFixedString) < 0)
        box->addItem(current, current);
    box->setCurrentIndex(std::max(0, box->findData(current, Qt::UserRole, Qt::MatchFixedString)));
}

} // namespace

ImportDialog::ImportDialog(QString source, const ReadOptions& options, const Theme& theme, QWidget* parent,
                           const Accept& accepted)
    : ImportDialog(std::move(source), theme, parent, accepted)
{
    options_ = options;
    showFields({}, nullptr);
    tryOptions();
}

ImportDialog::ImportDialog(const ImportTrial& trial, const Theme& theme, QWidget* parent,
                           const Accept& accepted)
    : ImportDialog(trial.source, theme, parent, accepted)
{
    progress_->hide();
    showTrial(trial);
}

ImportDialog::ImportDialog(QString source, const Theme& theme, QWidget* parent, const Accept& accepted)
    : QDialog(parent), source_(std::move(source)), theme_(theme), question_(plainLabel({}, "section")),
      preview_(new MapView(RendererChoice::painter)),
      rows_(new ResultTable("importRows", Tr::tr("The first rows of the file"))),
      problem_(plainLabel({}, "problem")), notes_(plainLabel({}, "hint")), progress_(new QProgressBar)
{
    setObjectName("importDialog");
    setWindowTitle(Tr::tr("Read %1").arg(QFileInfo(source_).fileName()));
    setAttribute(Qt::WA_DeleteOnClose);
    question_->setObjectName("importQuestion");
    problem_->setObjectName("importProblem");
    notes_->setObjectName("importWarnings");
    progress_->setTextVisible(false);
    progress_->setAccessibleName(Tr::tr("Reading"));
    preview_->setAccessibleName(Tr::tr("Preview"));
    rows_->setMinimumHeight(130);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    open_ = buttons->addButton(Tr::tr("Open"), QDialogButtonBox::AcceptRole);
    Form::describe(open_, {"importOpen", Tr::tr("Open"), Tr::tr("Read the file as the preview shows it")});
    open_->setProperty("role", "primary");

    auto* grid = new QGridLayout(this);
    grid->addWidget(question_, 0, 0, 1, 2);
    QWidget* fields = createFields();
    swallowEnter(*fields);
    fixWidth(*fields, 320);
    grid->addWidget(fields, 1, 0, 4, 1);
    grid->addWidget(preview_, 1, 1);
    grid->addWidget(rows_, 2, 1);
    grid->addWidget(problem_, 3, 1);
    grid->addWidget(notes_, 4, 1);
    grid->addWidget(progress_, 5, 0);
    grid->addWidget(buttons, 5, 1);
    grid->setRowStretch(1, 1);
    grid->setColumnStretch(1, 1);
    resize(960, 640);

    connect(buttons, &QDialogButtonBox::accepted, this, [this, accepted] {
        accept();
        // What was shown and accepted is a guess no longer.
        shown_.options = options_;
        shown_.warnings.dropGuesses();
        accepted(shown_);
    });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(&jobs_, &JobRunner::progressed, this,
            [this](double share) { progress_->setValue(qRound(100 * share)); });
    connect(&jobs_, &JobRunner::busyChanged, this, [this] { progress_->setVisible(jobs_.busy()); });
    connect(&jobs_, &JobRunner::failed, this,
            [this](const QString& message) { setNote(problem_, asSentence(message)); });
}

QWidget* ImportDialog::createFields()
{
    auto* fields = new QWidget;
    form_ = new Form(fields);
    form_->setContentsMargins(0, 6, 10, 0);
    layer_ = form_->addNameBox(
        {"importLayer", Tr::tr("Layer"), Tr::tr("The layer of lines, or the sheet of a workbook")});
    crs_ =
        form_->addNameBox({"importCrs", Tr::tr("CRS"),
                           Tr::tr("The coordinate system. Type a code such as EPSG:3006, and press Enter.")});
    crs_->setEditable(true);
    crs_->setInsertPolicy(QComboBox::NoInsert);
    crs_->setCompleter(nullptr);
    encoding_ =
        form_->addComboBox({"importEncoding", Tr::tr("Encoding"), Tr::tr("Change this if names look wrong")});
    table_ = form_->addChoice<TableKind>(
        {"importTable", Tr::tr("It holds"), Tr::tr("What the rows of the table are")}, tableKindChoices());
    direction_ = form_->addChoice<Direction>(
        {"importDirection", Tr::tr("Edges are"), Tr::tr("The file itself may not say")}, directionChoices());
    const std::array titles{Tr::tr("From"),  Tr::tr("To"),    Tr::tr("Name"),
                            Tr::tr("Speed"), Tr::tr("Class"), Tr::tr("One-way")};
    for (std::size_t role = 0; role < titles.size(); ++role)
        roles_[static_cast<Role>(role)] =
            form_->addNameBox({roleKeywords[role], titles[role], Tr::tr("The column that holds this")});
    speedUnit_ = form_->addChoice<SpeedUnit>(
        {"importSpeedUnit", Tr::tr("Speeds in"), Tr::tr("The unit of the speed column")},
        {{Tr::tr("km/h"), SpeedUnit::kmh}, {Tr::tr("mph"), SpeedUnit::mph}});
    weight_ = form_->addNameBox({"importWeight", Tr::tr("Cost"), Tr::tr("What routes minimise")});
    snap_ = form_->addField(
        {"importSnap", Tr::tr("Snap ends"), Tr::tr("Join each end to a line that is within this distance")},
        amountBox());
    snap_->setMaximum(maxSnapMetres);
    setAffixes(*snap_, Tr::tr("%1 m"));
    snap_->setSpecialValueText(Tr::tr("No"));
    crossings_ =
        form_->addCheckBox({"importCrossings", Tr::tr("Join lines where they cross"),
                            Tr::tr("This also joins a bridge to the road below, unless a field marks it")});
    nodes_ = form_->addButton({"importNodes", Tr::tr("Coordinates from a file…"),
                               Tr::tr("A table with id,x,y or id,lat,lon, or a layer of points")});
    nodes_->setAutoDefault(false);

    for (QComboBox* box : fields->findChildren<QComboBox*>())
        connect(box, &QComboBox::activated, this, [this, box] {
            takeFields();
            // Another layer has other columns.
            if (box == layer_ || box == table_ || box == encoding_) {
                options_.columns.clear();
                options_.weight.clear();
                options_.speedUnit = SpeedUnit::detect;
            }
            tryOptions();
        });
    const auto retry = [this] {
        takeFields();
        tryOptions();
    };
    connect(crs_->lineEdit(), &QLineEdit::editingFinished, this, [this, retry] {
        if (crs_->lineEdit()->isModified())
            retry();
    });
    connect(snap_, &QDoubleSpinBox::valueChanged, this, retry);
    connect(crossings_, &QCheckBox::clicked, this, retry);
    connect(nodes_, &QPushButton::clicked, this, [this] {
        askToOpen(this, Tr::tr("Open the coordinates of the vertices"), Tr::tr("All files (*)"),
                  [this](const QString& path) {
                      options_.nodesPath = path;
                      tryOptions();
                  });
    });
    return fields;
}

void ImportDialog::takeFields()
{
    const int listed = crs_->findText(crs_->currentText());
    options_.crs = listed < 0 ? crs_->currentText().trimmed() : crs_->itemData(listed).toString();
    options_.layer = layer_->isHidden() ? options_.layer : layer_->currentData().toString();
    options_.encoding = encoding_->isHidden() ? options_.encoding : encoding_->currentData().toString();
    options_.table = chosen<TableKind>(table_);
    options_.direction = chosen<Direction>(direction_);
    for (const auto& [role, box] : roles_) {
        if (!box->isHidden())
            options_.columns[role] = box->currentData().toString();
    }
    options_.speedUnit = speedUnit_->isHidden() ? SpeedUnit::detect : chosen<SpeedUnit>(speedUnit_);
    options_.weight = weight_->currentData().toString();
    options_.snapMetres = snap_->value();
    options_.joinCrossings = crossings_->isChecked();
}

void ImportDialog::tryOptions()
{
    open_->setEnabled(false);
    progress_->setValue(0);
    jobs_.start(
        {},
        [source = source_, options = options_](const Task& task) { return tryImport(source, options, task); },
        [this](const ImportTrial& trial) { showTrial(trial); });
}

void ImportDialog::showTrial(const ImportTrial& trial)
{
    shown_ = trial;
    options_ = trial.options;
    const bool first = question_->text().isEmpty();
    if (first)
        question_->setText(trial.questions.isEmpty() ? Tr::tr("How the file is read")
                                                     : trial.questions.join(' '));
    showFields(trial.outline, trial.drawing ? trial.drawing->network.get() : nullptr);
    Figure preview;
    if (trial.drawing) {
        takeFields();
        const bool oneOfLayers = trial.outline.layers.size() > 1 && !trial.outline.layer.isEmpty();
        preview = {Canvas(trial.drawing, theme_)
                       .plainScene(oneOfLayers ? trial.outline.layer : QFileInfo(source_).fileName())};
    }
    preview_->setFigure(preview);
    std::vector<ResultColumn> columns;
    const auto rows = std::make_shared<const std::vector<QStringList>>(trial.outline.rows);
    for (qsizetype column = 0; column < std::min<qsizetype>(trial.outline.columns.size(), 200); ++column)
        columns.push_back({trial.outline.columns[column],
                           [rows, column](std::size_t row) { return (*rows)[row][column]; },
                           {}});
    // In a wide layer, those that matter would be out of sight.
    std::ranges::stable_partition(columns, [&](const ResultColumn& column) {
        return std::ranges::any_of(trial.outline.roles,
                                   [&](const auto& role) { return role.second == column.heading; });
    });
    rows_->setVisible(!columns.empty());
    rows_->setRows(rows->size(), std::move(columns));
    rows_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    rows_->setHorizontalScrollBarPolicy(Qt::ScrollBarAsNeeded);
    setNote(problem_, trial.problem.isEmpty() ? QString() : asSentence(trial.problem));
    setNote(notes_, trial.warnings.messages(Audience::dialog).mid(0, 4).join('\n'));
    open_->setEnabled(trial.drawing != nullptr);
    open_->setDefault(true);
    if (first)
        open_->setFocus();
}

void ImportDialog::showFields(const ImportOutline& outline, const Network* network)
{
    using Kind = ImportOutline::Kind;
    const bool lines = outline.kind == Kind::lines;
    const bool graph = outline.kind == Kind::graph || outline.kind == Kind::table;
    listChoices(layer_, outline.layer.isEmpty() ? Tr::tr("All") : QString(), outline.layers, outline.layer);
    listChoices(crs_, outline.crs.isEmpty() ? Tr::tr("None") : outline.crs,
                {"EPSG:4326", "EPSG:3857", localCrs}, options_.crs);
    crs_->setItemText(1, Tr::tr("Degrees (EPSG:4326)"));
    crs_->setItemText(2, Tr::tr("Web Mercator (EPSG:3857)"));
    crs_->setItemText(3, Tr::tr("Metres, from no known place"));
    crs_->lineEdit()->setCursorPosition(0);
    listChoices(
        encoding_, {},
        {"UTF-8", "Windows-1252", "Windows-1251", "Windows-1250", "KOI8-R", "CP866", "GB18030", "Shift_JIS"},
        outline.encoding.isEmpty() ? options_.encoding : outline.encoding);
    table_->setCurrentIndex(table_->findData(static_cast<int>(options_.table)));
    if (options_.table == TableKind::detect) {
        const QString found = table_->itemText(table_->findData(static_cast<int>(outline.table)));
        //: %1 is what a file was found to hold, such as "An edge list".
        table_->setItemText(0, outline.table == TableKind::detect ? tableKindChoices().front().first
                                                                  : Tr::tr("%1 (detected)").arg(found));
    }
    direction_->setCurrentIndex(direction_->findData(static_cast<int>(options_.direction)));
    form_->setRowVisible(direction_, outline.directionIsOpen || options_.direction != Direction::asInFile);
    for (const auto& [role, box] : roles_) {
        const auto found = outline.roles.find(role);
        listChoices(box,
                    !lines && (role == Role::source || role == Role::target) ? QString() : Tr::tr("None"),
                    outline.columns, found == outline.roles.end() ? QString() : found->second);
        form_->setRowVisible(box, found != outline.roles.end());
    }
    speedUnit_->setCurrentIndex(outline.speedUnit == SpeedUnit::mph ? 1 : 0);
    QStringList costs;
    for (const std::string& name : network ? network->usableAttributeNames() : std::vector<std::string>())
        costs << toQString(name);
    listChoices(weight_,
                network && options_.weight.isEmpty()
                    ? Tr::tr("Default: %1").arg(attributeWord(*network, network->costAttribute))
                    : Tr::tr("Default"),
                costs << toQString(hopsAttribute), options_.weight);
    weight_->setItemText(static_cast<int>(costs.size()), Tr::tr("hops"));
    const QSignalBlocker quiet(snap_);
    snap_->setValue(options_.snapMetres);
    crossings_->setChecked(options_.joinCrossings);

    form_->setRowVisible(layer_, outline.layers.size() > 1);
    form_->setRowVisible(crs_, lines || outline.kind == Kind::graph || outline.kind == Kind::model ||
                                   !options_.nodesPath.isEmpty());
    form_->setRowVisible(encoding_, !outline.encoding.isEmpty() || !options_.encoding.isEmpty());
    form_->setRowVisible(table_, outline.kind == Kind::table);
    form_->setRowVisible(speedUnit_, outline.speedUnit != SpeedUnit::detect);
    form_->setRowVisible(snap_, lines);
    form_->setRowVisible(crossings_, lines);
    form_->setRowVisible(nodes_, graph);
}

} // namespace wayfront
