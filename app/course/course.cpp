#include "app/course/course.h"

#include <QDir>

namespace fragstack {

const std::vector<LessonFolder>& course() {
    static const std::vector<LessonFolder> lessons = [] {
        std::vector<LessonFolder> found;
        for (const QFileInfo& folder : QDir(":/lessons").entryInfoList(QDir::Dirs, QDir::Name)) {
            if (isLessonFolder(folder.filePath()) && folder.fileName() != kLectureId)
                found.push_back(loadLessonFolder(folder.filePath(), Scrutiny::Read));
        }
        return found;
    }();
    return lessons;
}

const std::shared_ptr<const LessonFolder>& lecture() {
    static const auto folder = std::make_shared<const LessonFolder>(
        loadLessonFolder(QString(":/lessons/") + kLectureId, Scrutiny::Read));
    return folder;
}

int findLesson(const QString& idOrNumber) {
    for (int index = 0; index < std::ssize(course()); ++index) {
        if (course()[index].lesson.id == idOrNumber.toLower().toStdString() ||
            idOrNumber.toInt() == index + 1)
            return index;
    }
    return -1;
}

} // namespace fragstack
