#pragma once

#include <QWidget>

#include "app/exchange/import_preview.h"

class QComboBox;
class QFormLayout;
class QLineEdit;

namespace flowrel {

/// All the choices of an import but those of columns: how to read the file, defaults, and side tables.
class ImportChoices : public QWidget {
    Q_OBJECT

public:
    /// Side tables are looked for in `folder`.
    explicit ImportChoices(const QString& folder, QWidget* parent = nullptr);

    /// Throws InputError for a default that cannot be read.
    [[nodiscard]] ImportOptions options() const;
    /// Shows and keeps the choices that answer a question.
    void take(const ImportOptions& answer);
    /// With every choice on offer.
    [[nodiscard]] int widestWidth() const { return widestWidth_; }
    /// Offers only what applies to the format.
    void adaptTo(const ImportPreview& preview);

signals:
    void changed();

private:
    QWidget* addHeading(const QString& text);
    QComboBox* addChoice(const char* name, const QString& label,
                         const QList<std::pair<QString, QVariant>>& entries);
    QLineEdit* addDefault(const char* name, const QString& label, const QString& example, const QString& tip);
    void addSideTable(Part part, const QString& label, const QString& folder);
    void addReadingChoices();
    void addMapChoices();
    void addMapOptions(ImportOptions& options) const;
    void addSheets(const QStringList& names);
    void offer(QWidget* field, bool isOffered);

    QFormLayout* form_;
    int widestWidth_ = 0;
    QComboBox* encoding_ = nullptr;
    QComboBox* sheet_ = nullptr;
    QComboBox* separator_ = nullptr;
    QComboBox* decimalMark_ = nullptr;
    QComboBox* headerRow_ = nullptr;
    QComboBox* direction_ = nullptr;
    QLineEdit* capacity_ = nullptr;
    QLineEdit* availability_ = nullptr;
    QLineEdit* supplyAvailability_ = nullptr;
    QLineEdit* states_ = nullptr;
    QComboBox* otherColumns_ = nullptr;
    QWidget* mapHeading_ = nullptr;
    QLineEdit* system_ = nullptr;
    QComboBox* axes_ = nullptr;
    QComboBox* joining_ = nullptr;
    QLineEdit* tolerance_ = nullptr;
    QLineEdit* layers_ = nullptr;
    QLineEdit* velocity_ = nullptr;
    QComboBox* tanks_ = nullptr;
    QComboBox* closedLinks_ = nullptr;
    std::map<Part, QLineEdit*> sideTables_;
};

}  // namespace flowrel
