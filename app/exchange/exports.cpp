#include "app/exchange/exports.h"

#include <QBuffer>
#include <QClipboard>
#include <QGuiApplication>
#include <QMimeData>
#include <QProgressDialog>
#include <QTableView>
#include <cmath>

#include "app/common/text.h"
#include "app/exchange/saving.h"
#include "app/formats/files.h"
#include "app/formats/io/file_io.h"
#include "app/report/images.h"
#include "app/widgets/picture.h"
#include "app/widgets/table_model.h"

namespace flowrel {
namespace {

SheetCell exportedCell(const QModelIndex& index) {
    const QVariant digits = index.data(digitsRole);
    SheetCell cell{(digits.isValid() ? digits : index.data()).toString()};
    if (const QVariant tick = index.data(Qt::CheckStateRole); tick.isValid() && cell.text.isEmpty()) {
        return {tick.toInt() == Qt::Checked ? Exports::tr("yes") : Exports::tr("no")};
    }
    // A range, or an amount with its unit, says more than the number by which it sorts.
    const QVariant number = index.data(numberRole);
    bool isNumber = false;
    const double shown = QLocale().toDouble(cell.text, &isNumber);
    const double key = number.toDouble();
    // The key has more digits, but may be another figure: a reliability sorts by its unreliability.
    if (isNumber && number.isValid() && std::isfinite(key))
        cell.number = std::abs(key - shown) < 1e-3 * std::abs(shown) ? key : shown;
    return cell;
}

/// As large as it is on the screen, but never so small that its labels are cramped.
Illustration illustrationOf(QWidget& widget) {
    return recorded(dynamic_cast<Picture&>(widget), widget.accessibleName(),
                    widget.size().expandedTo({800, 500}));
}

constexpr double imageFineness = 3;

}  // namespace

void Exports::saveNetwork(QWidget* parent, const std::shared_ptr<const Network>& network) {
    std::vector<FileKind> kinds;
    for (const FormatSpec& format : formats::all()) {
        if (format.write && !format.isOwn) std::ranges::copy(kindsOf(format), std::back_inserter(kinds));
    }
    const auto file = askWhereToSave(parent, tr("Export the network"),
                                     network->name.empty() ? tr("Network") : toQt(network->name), kinds);
    if (!file) return;
    runWhileWaiting(parent, tr("Exporting the network…"), tr("The network was not exported."),
                    [network, file](const std::stop_token& stop) {
                        const QByteArray bytes = networkBytes(*network, file->path, file->kind.separator);
                        if (stop.stop_requested()) throw Cancelled();
                        writeAtomically(file->path, bytes);
                    });
}

std::optional<Sheet> Exports::sheetOf(QTableView& table) {
    const QAbstractItemModel& model = *table.model();
    QProgressDialog progress(tr("Reading the table…"), tr("Cancel"), 0, model.rowCount(), &table);
    progress.setWindowModality(Qt::WindowModal);
    progress.setMinimumDuration(100);
    bool hasChanged = false;
    const auto noteChange = [&] { hasChanged = true; };
    QObject::connect(&model, &QAbstractItemModel::modelReset, &progress, noteChange);
    QObject::connect(&model, &QAbstractItemModel::layoutChanged, &progress, noteChange);
    QObject::connect(&model, &QAbstractItemModel::dataChanged, &progress, noteChange);

    Sheet sheet;
    for (int column = 0; column < model.columnCount(); ++column)
        sheet.headings << model.headerData(column, Qt::Horizontal).toString().simplified();
    for (int row = 0; row < model.rowCount() && !hasChanged; ++row) {
        SheetRow& cells = sheet.rows.emplace_back();
        for (int column = 0; column < model.columnCount(); ++column)
            cells.push_back(exportedCell(model.index(row, column)));
        constexpr int rowsAtOnce = 1000;
        if (row % rowsAtOnce == 0) progress.setValue(row);
        if (progress.wasCanceled()) return {};
    }
    if (!hasChanged) return sheet;
    ask(&table, QMessageBox::Warning, tr("The table was not exported."),
        tr("It changed while it was being read. Try again."));
    return {};
}

void Exports::saveTable(QTableView& table) {
    QWidget* window = table.window();
    const QString name = table.accessibleName();
    // The table is read first, as a result may replace it while the dialog is open.
    auto read = sheetOf(table);
    const auto file =
        read ? askWhereToSave(window, tr("Export the table"), name, delimitedKinds()) : std::nullopt;
    if (!file) return;
    auto sheets = std::make_shared<std::vector<Sheet>>();
    sheets->push_back(std::move(*read));
    runWhileWaiting(window, tr("Exporting the table…"), tr("The table was not exported."),
                    [sheets, file](const std::stop_token& stop) {
                        const QByteArray bytes = toDelimited(*sheets, file->kind.separator);
                        if (stop.stop_requested()) throw Cancelled();
                        writeAtomically(file->path, bytes);
                    });
}

void Exports::savePicture(QWidget& picture) {
    const auto file =
        askWhereToSave(picture.window(), tr("Export the picture"), picture.accessibleName(),
                       {{tr("SVG drawing"), "svg"}, {tr("PDF page"), "pdf"}, {tr("PNG image"), "png"}});
    if (!file) return;
    runWhileWaiting(picture.window(), tr("Exporting the picture…"), tr("The picture was not exported."),
                    [illustration = illustrationOf(picture), path = file->path,
                     suffix = file->kind.suffix](const std::stop_token& stop) {
                        QBuffer png;
                        if (suffix == "png" && !toImage(illustration, imageFineness).save(&png, "PNG"))
                            throw std::bad_alloc();
                        const QByteArray bytes =
                            suffix == "png" ? png.data()
                                            : (suffix == "svg" ? toSvg(illustration) : toPdf(illustration));
                        if (stop.stop_requested()) throw Cancelled();
                        writeAtomically(path, bytes);
                    });
}

void Exports::copyPicture(QWidget& picture) {
    const Illustration illustration = illustrationOf(picture);
    try {
        auto data = std::make_unique<QMimeData>();
        data->setImageData(toImage(illustration, imageFineness));
        data->setData("image/svg+xml", toSvg(illustration));
        QGuiApplication::clipboard()->setMimeData(data.release());
    } catch (const Error& error) {
        ask(picture.window(), QMessageBox::Warning, tr("The picture was not exported."),
            translated(error.message()));
    }
}

}  // namespace flowrel
