#include "app/course/markdown.h"

#include <QTest>
#include <QTextBlock>
#include <QTextDocument>

using namespace fragstack;

class TestLessonMarkdown : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void renders_data() {
        QTest::addColumn<QString>("markdown");
        QTest::addColumn<QString>("rich");
        QTest::newRow("paragraphs") << "a\nb\n\nc" << "<p>a b</p><p>c</p>";
        QTest::newRow("list") << "a\n- b\n  c\n- d" << "<p>a</p><ul><li>b c</li><li>d</li></ul>";
        QTest::newRow("note") << "> a\n> b" << "<p class=\"note\">a b</p>";
        QTest::newRow("code") << "`a**{b}<`" << "<p><code>a**{b}&lt;</code></p>";
        QTest::newRow("escape") << R"(\{a\} \*\*)" << "<p>{a} **</p>";
        QTest::newRow("link") << "**[a](#b-c)**" << "<p><b><a href=\"#b-c\">a</a></b></p>";
        QTest::newRow("Korean") << "**스텐실(stencil)**은" << "<p><b>스텐실(stencil)</b>은</p>";
        QTest::newRow("Chinese") << "是**混合（blend）**是" << "<p>是<b>混合（blend）</b>是</p>";
        QTest::newRow("Chinese lines") << "深度，\n测试" << "<p>深度，测试</p>";
        QTest::newRow("open bold") << "**a\n\nb" << "<p><b>a</b></p><p>b</p>";
    }
    void renders() {
        QFETCH(QString, markdown);
        QFETCH(QString, rich);
        QCOMPARE(toRichText(markdown), rich);
    }

    void marksValuesByWhereTheyComeFrom() {
        const auto values = [](const QString& name) {
            return ShownValue{"(1, <)", name == u"a.color"};
        };
        QCOMPARE(toRichText("{a.color}{ end.color }", values),
                 "<p><span class=\"source\">(1,&nbsp;&lt;)</span>"
                 "<span class=\"stored\">(1,&nbsp;&lt;)</span></p>");
    }

    void showsHtmlImagesAndOutsideLinksAsTheyWereTyped() {
        for (const QString text :
             {"<img src=\"a.png\">", "<b>a</b> &amp; <!-- b -->", "![a](a.png)",
              "[a](https://example.org)", "[a](file:a.txt)", "[a](#b\"><img src=\"c\")",
              "<https://example.org>", "{<img src=\"a.png\">}"}) {
            QTextDocument document;
            document.setHtml(toRichText(text));
            QCOMPARE(document.toPlainText(), text);
            for (const QTextLayout::FormatRange& range : document.firstBlock().textFormats())
                QVERIFY(!range.format.isAnchor() && !range.format.isImageFormat());
        }
    }
};

QTEST_MAIN(TestLessonMarkdown)
#include "tst_lesson_markdown.moc"
