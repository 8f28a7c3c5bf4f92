#include "app/text/diagnostics.h"
#include "core/scene/reader.h"
#include "tests/support/scenes.h"

#include <QTest>

#include <cmath>

using namespace fragstack;
using namespace fragstack::test;

class SceneReaderTest : public QObject {
    Q_OBJECT

    static QString firstMessage(const QString& json) {
        const SceneReading reading = readScene(json.toStdString());
        return reading.scene ? "it was read" : describe(reading.diagnostics.at(0), "s.json");
    }
    static QString repeated(const QString& item, int count) {
        return QStringList(count, item).join(u',');
    }

private slots:
    void anEmptyObjectHasTheDefaults() {
        const Scene scene = sceneFrom(R"({"draws": [{}]})");
        QVERIFY(scene.framebuffer ==
                (Framebuffer{1,
                             1,
                             1,
                             {Target{ColorFormat::Rgba8Unorm, {0, 0, 0, 1}}},
                             DepthStencilView{DepthFormat::D24UnormS8, 1, 0}}));
        QCOMPARE(scene.draws[0].mainColor(), (Color{1, 1, 1, 1}));
        QCOMPARE(scene.draws[0].depth, 0.5F);
        QVERIFY(sceneFrom(R"({"size": [5, 4]})").probePixel() == (Pixel{2, 2}));
    }

    void whatPeopleTypeReadsAsTheCleanFile() {
        const Scene clean = sceneFrom(
            R"({"size": [2, 3], "targets": [{"format": "R8_UNORM", "clear": [1, 0.2, 0, 1]}],
            "states": {"s": {"SampleMask": 4294967295, "RasterizerState": {"CullMode": "NONE"},
                "BlendState": {"RenderTarget": [{"BlendEnable": true, "SrcBlend": "BLEND_FACTOR", "BlendOp": "MIN", "RenderTargetWriteMask": 7}]},
                "DepthStencilState": {"DepthFunc": "GREATER", "StencilReadMask": 15, "StencilWriteMask": 5}}},
            "draws": [{"color": [0, 1, 0, 0.2], "depth": 0.25, "face": "back", "state": "s"}]})");
        const Scene typed = sceneFrom(
            "// a comment\r\n{\"DRAWS\": [{\"Color\": \"#00Ff0033\", \"DEPTH\": \" "
            "0.25\", \"face\": \"BACK\", \"state\": \" S \",}, /* last */],\r\n"
            "\n"
            "            \"Size\" /* wide, high */ : [\"2\", 3.0], \"targets\": [{\"format\": "
            "\"dxgi_format_r8_unorm\", \"clear\": [1, 0.2, 0]}],\n"
            "            \"states\": {\"s\": {\"samplemask\": \"0xFFFFFFFF\", \"rasterizerstate\": "
            "{\"cullmode\": \"D3D11_CULL_NONE\"},\n"
            "                \"blendstate\": {\"rendertarget\": [{\"blendenable\": \"TRUE\", "
            "\"srcblend\": \"D3D12_BLEND_BLEND_FACTOR\", \"blendop\": \"d3d12_blend_op_min\", "
            "\"rendertargetwritemask\": \"rgb\"}]},\n"
            "                \"depthstencilstate\": {\"depthfunc\": \"D3D11_COMPARISON_GREATER\", "
            "\"stencilreadmask\": \"0x0F\", \"stencilwritemask\": \"0b101\"}}}}");
        QVERIFY(typed == clean);
    }

    void everyNameReadsWithAndWithoutItsPrefix() {
        for (const NameTable& table :
             {nameTable(Blend{}), nameTable(BlendOp{}), nameTable(LogicOp{}),
              nameTable(ComparisonFunc{}), nameTable(StencilOp{}), nameTable(CullMode{})}) {
            for (std::size_t i = 0; i < table.names.size(); ++i) {
                const std::string name(table.names[i].direct3d);
                QVERIFY(findName(table, name) == i);
                QVERIFY(findName(table, "D3D12_" + std::string(table.prefix) + name) == i);
            }
        }
    }

    void specialNumbersKeepTheirMeaning() {
        const Color color = sceneFrom(R"({"draws": [{"color": ["NaN", "-Infinity", -0, 1e60]}]})")
                                .draws[0]
                                .mainColor();
        QVERIFY(std::isnan(color[0]) && color[1] == -INFINITY && color[2] == 0 &&
                std::signbit(color[2]) && color[3] == INFINITY);
    }

    void commentMarksInsideTextStayText() {
        QCOMPARE(sceneFrom("{\"title\": \"a // b /* c \\\" [[[\"}").title, "a // b /* c \" [[[");
    }

    void anErrorGivesTheFileLineMemberAndCause_data() {
        QTest::addColumn<QString>("json");
        QTest::addColumn<QString>("message");
        const auto row = [](const QString& json, const QString& message) {
            QTest::newRow(qPrintable(message)) << json << message;
        };
        row("", "s.json: error: The file is empty.");
        row("[]", "s.json:1: error: An object in { } is expected.");
        row("{\r\"size\": [1, 1]\r\"samples\": 1}",
            "s.json:3: error: A comma or a closing bracket is missing");
        row("{\n\"title\": \"open}", "s.json:2: error: A quotation");
        row("{size: 1}", "s.json:1: error: A name in straight double quotes");
        row("{} {}", "s.json:1: error: There is more text");
        row("{\"size\": [1, 1],\n\"SIZE\": [2, 2]}",
            "s.json:2: error: SIZE: The member “size” is given twice.");
        row(R"({"samples": 1, "samples": 2})",
            "s.json:1: error: The member “samples” is given twice.");
        row(R"({"future": 1, "fragstack": 7})",
            "s.json:1: error: fragstack: The file has format version 7");
        row(R"({"samples": 3})",
            "s.json:1: error: samples: The number of samples must be 1, 2, 4, 8 or 16, not 3.");
        row(R"({"size": [0, 1]})",
            "s.json:1: error: size[0]: A whole number from 1 to 4096 is expected, not 0.");
        row(R"({"probe": [1, 0]})",
            "s.json:1: error: probe: The pixel lies outside the 1 × 1 target.");
        row(R"({"draws": [{"depth": "0,5"}]})",
            "s.json:1: error: draws[0].depth: A number is expected, not “0,5”.");
        row(R"({"draws": [{"color": "red"}]})", "s.json:1: error: draws[0].color: A colour is");
        row(R"({"draws": [{"rect": [0, 0, 1, 1], "triangles": []}]})",
            "s.json:1: error: draws[0].triangles: “rect” and “triangles” cannot");
        row(R"({"draws": [{"rect": [0, 0, "NaN", 1]}]})",
            "s.json:1: error: draws[0].rect[2]: A finite number");
        row(R"({"draws": [{"triangles": [[[0, 0, 0], [1, 1, 1]]]}]})",
            "s.json:1: error: draws[0].triangles[0]: This list's length must be 3, but it is 2.");
        row(R"({"draws": [{"mesh": {"vertices": [[0, 0, 0]], "faces": [[0, 0, 1]]}}]})",
            "s.json:1: error: draws[0].mesh.faces[0]: A whole number from 0 to 0");
        row(R"({"camera": {"near": 0}})", "s.json:1: error: camera.near: A number from");
        row(R"({"states": {"over": {}}, "draws": [{"state": "ovre"}]})",
            "s.json:1: error: draws[0].state: The scene has no state named “ovre”. Did you mean "
            "“over”?");
        row(R"({"states": {"s": {"StencilRf": 1}}})",
            "s.json:1: error: states.s.StencilRf: There is no member “StencilRf” here. Did you "
            "mean “StencilRef”?");
        row(R"({"states": {"s": {"DepthStencilState": {"DepthFunc": "LEQUAL"}}}})",
            "s.json:1: error: states.s.DepthStencilState.DepthFunc: “LEQUAL” is not a known name. "
            "Did you mean LESS_EQUAL?");
    }

    void anErrorGivesTheFileLineMemberAndCause() {
        QFETCH(QString, json);
        QFETCH(QString, message);
        QCOMPARE(firstMessage(json).left(message.size()), message);
    }

    void everyLimitIsRefusedByName() {
        QVERIFY(firstMessage(QString(100'000, u'[')).contains("nesting limit of 64"));
        QVERIFY(firstMessage(R"({"size": [4097, 1]})").contains("size limit is 4096"));
        QVERIFY(firstMessage(R"({"size": [4096, 4096], "samples": 16})").contains("1 GiB"));
        QVERIFY(firstMessage(R"({"draws": [)" + repeated("{}", 10'001) + "]}")
                    .contains("draws: There are 10001 entries, and the limit is 10000"));
        QVERIFY(firstMessage(R"({"size": [4096, 4096], "draws": [)" + repeated("{}", 120) + "]}")
                    .contains("limit of 4000000000"));
        QVERIFY(firstMessage(R"({"draws": [)" + repeated(R"({"mesh": {"shape": "sphere"}})", 500) +
                             "]}")
                    .contains("more triangles"));
        QCOMPARE(firstMessage(R"({"size": [4096, 4096], "samples": 8, "draws": [)" +
                              repeated(R"({"rect": [-9, -9, 99, 99]})", 10'000) + "]}"),
                 "it was read");
    }

    void aHugeListIsRefusedBeforeItIsParsed() {
        // The missing colon further on is never reached.
        for (const char* end : {"", ", /* trailing */"})
            QCOMPARE(
                firstMessage("{\n\"Draws\": [" + repeated("[0, 0]", 200'000) + end + "], \"a\" 1}"),
                "s.json:2: error: draws: There are 200000 entries, and the limit is 10000.");
    }

    void clippingDoesNotMultiplyTheWork() {
        // Each fills the target, and 238 boxes of 4096² stay under 4 × 10⁹.
        const auto scene = [](int count) {
            return R"({"size": [4096, 4096], "draws": [{"triangles": [)" +
                   repeated("[[-1e5, -9e4, 0.5], [1.2e5, -8e4, 0.5], [0, 1e5, 0.5]]", count) + "," +
                   repeated("[[0, 0, 0], [1, 0, 0], [0, 1, 0]]", 40) + "]}]}";
        };
        QCOMPARE(firstMessage(scene(238)), "it was read");
        QVERIFY(firstMessage(scene(239)).contains("limit of 4000000000"));
    }

    void aMeshsMembersMustFitTogether() {
        QVERIFY(firstMessage(R"({"draws": [{"mesh": {"shape": "cube", "faces": [[0, 1, 2]]}}]})")
                    .contains("“shape” and “faces” cannot both"));
        QVERIFY(firstMessage(R"({"draws": [{"mesh": {"faces": [[0, 1, 2]]}}]})")
                    .contains("“vertices” is missing"));
    }

    void aMemberWithoutEffectIsPointedOut() {
        const SceneReading reading =
            readScene(R"({"draws": [{"depth": 0.1, "face": "back", "motion": {"move": 1}},
            {"triangles": [], "depth": 0.1, "face": "back", "motion": {"spin": 9}}]})");
        QVERIFY(reading.usable());
        QStringList paths;
        for (const Diagnostic& warning : reading.diagnostics)
            paths << QString::fromStdString(toString(warning.path));
        QCOMPARE(paths, (QStringList{"draws[1].depth", "draws[1].face", "draws[1].motion.spin"}));
    }

    void controlCharactersStayOutOfMessages() {
        QVERIFY(firstMessage(R"({"a\u0000b\u001b": 1})")
                    .contains("a b: There is no member “a b” here"));
    }
};

QTEST_GUILESS_MAIN(SceneReaderTest)
#include "tst_scene_reader.moc"
