<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN" sourcelanguage="en_GB">
<context>
    <name>Agreement</name>
    <message>
        <source>depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>stencil</source>
        <translation>模板</translation>
    </message>
    <message>
        <source>target %1, channel %2</source>
        <extracomment>%1 is a slot&apos;s number, and %2 is R, G, B or A.</extracomment>
        <translation>渲染目标 %1 的 %2 通道</translation>
    </message>
    <message>
        <source>The largest difference is at pixel (%1, %2), sample %3, %4: the CPU stores %5 and the GPU %6.</source>
        <extracomment>%4 names a value, such as &quot;depth&quot;. %5 and %6 are stored numbers.</extracomment>
        <translation>差异最大处是像素 (%1, %2) 的样本 %3，%4：CPU 存的是 %5，GPU 存的是 %6。</translation>
    </message>
    <message>
        <source>The sample lies exactly on an edge, and OpenGL leaves the fill rule to the GPU.</source>
        <translation>样本恰好落在边上，而 OpenGL 把填充规则交给 GPU 自行决定。</translation>
    </message>
    <message>
        <source>Two depths are within rounding of each other, so either may win.</source>
        <translation>两个深度之差在舍入误差以内，哪个胜出都有可能。</translation>
    </message>
    <message>
        <source>The alpha is within rounding of the alpha test&apos;s threshold.</source>
        <translation>Alpha 与 Alpha 测试的阈值之差在舍入误差以内。</translation>
    </message>
    <message>
        <source>Each GPU maker chooses its own alpha-to-coverage pattern.</source>
        <translation>Alpha to Coverage 的样本图案由各 GPU 厂商自行决定。</translation>
    </message>
    <message>
        <source>Each GPU maker chooses the size of a depth bias step in OpenGL.</source>
        <translation>在 OpenGL 中，深度偏移的一级有多大，由各 GPU 厂商自行决定。</translation>
    </message>
    <message>
        <source>GPUs differ in how they blend NaN and infinity.</source>
        <translation>不同 GPU 混合 NaN 和无穷大的方式不同。</translation>
    </message>
    <message>
        <source>%1 of %2 samples differ.</source>
        <translation>%2 个样本中有 %1 个不一致。</translation>
    </message>
    <message>
        <source>Samples that agree within the rounding that Direct3D allows: %1.</source>
        <translation>在 Direct3D 允许的舍入误差内一致的样本：%1 个。</translation>
    </message>
    <message>
        <source>Samples that cannot be checked: %1. %2</source>
        <extracomment>%2 is a sentence that gives the reason.</extracomment>
        <translation>无法核对的样本：%1 个。%2</translation>
    </message>
</context>
<context>
    <name>AgreementBadge</name>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>AllSteps</name>
    <message>
        <source>Saving all steps…</source>
        <translation>正在保存所有步骤…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
</context>
<context>
    <name>AnswerFates</name>
    <message>
        <source>In fact: %1</source>
        <extracomment>%1 is what really becomes of a fragment, such as &quot;Survives&quot;.</extracomment>
        <translation>实际：%1</translation>
    </message>
</context>
<context>
    <name>AnswerFeedback</name>
    <message>
        <source>Open in Workbench</source>
        <translation>在工作台中打开</translation>
    </message>
    <message>
        <source>Revisit lesson %1</source>
        <translation>复习第 %1 课</translation>
    </message>
</context>
<context>
    <name>AnswerOrder</name>
    <message>
        <source>Draw it earlier</source>
        <translation>提前绘制</translation>
    </message>
    <message>
        <source>Draw it later</source>
        <translation>推后绘制</translation>
    </message>
    <message>
        <source>The top card is drawn first. Drag the cards, or move one with Ctrl+↑ and Ctrl+↓.</source>
        <translation>最上面的卡片最先绘制。可以拖动卡片，或用 Ctrl+↑ 和 Ctrl+↓ 移动。</translation>
    </message>
</context>
<context>
    <name>AnswerPanel</name>
    <message>
        <source>Your colour</source>
        <translation>你的颜色</translation>
    </message>
    <message>
        <source>The right colour</source>
        <translation>正确颜色</translation>
    </message>
    <message>
        <source>The goal</source>
        <translation>期望结果</translation>
    </message>
    <message>
        <source>Remind me how it works</source>
        <translation>回顾一下原理</translation>
    </message>
    <message>
        <source>Next question</source>
        <extracomment>Verbs on a button: go to the next question, and have the answer checked.</extracomment>
        <translation>下一题</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>检查</translation>
    </message>
    <message>
        <source>Show the answer</source>
        <translation>显示答案</translation>
    </message>
    <message>
        <source>Skip</source>
        <extracomment>A verb: leave this question out.</extracomment>
        <translation>跳过</translation>
    </message>
    <message>
        <source>Another like this</source>
        <translation>再来一道同类题</translation>
    </message>
</context>
<context>
    <name>Answers</name>
    <message>
        <source>%1: %2</source>
        <extracomment>A label and its value, such as &quot;Depth test: LESS&quot;.</extracomment>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>Your answer gives %1, but the goal is %2. %3</source>
        <extracomment>%1 and %2 are results. %3 is empty, or whole sentences on the likely slip.</extracomment>
        <translation>你的答案得到 %1，而期望结果是 %2。%3</translation>
    </message>
    <message>
        <source>Your answer first goes wrong at %1.</source>
        <extracomment>%1 is a fragment&apos;s name.</extracomment>
        <translation>你的答案从 %1 开始出错。</translation>
    </message>
    <message>
        <source>You gave %1, but the result is %2.</source>
        <translation>你的答案是 %1，而实际结果是 %2。</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>模板</translation>
    </message>
    <message>
        <source>No change</source>
        <translation>不作修改</translation>
    </message>
    <message>
        <source>This order gives the result here. A renderer still draws everything opaque first, and then the translucent fragments from back to front, because that order works at every pixel.</source>
        <translation>这个顺序在这里能得到期望结果。不过渲染器仍会先画所有不透明物体，再从后往前画半透明片段，因为那样的顺序对每个像素都成立。</translation>
    </message>
    <message>
        <source>Your answer gives the result.</source>
        <translation>你的答案能得到期望结果。</translation>
    </message>
    <message>
        <source>The answer is %1.</source>
        <translation>答案是 %1。</translation>
    </message>
    <message>
        <source>Look at pixel %1. %2</source>
        <extracomment>%1 is a pixel, such as (2, 0), and %2 whole sentences about it.</extracomment>
        <translation>请看像素 %1。%2</translation>
    </message>
    <message>
        <source>Sample %1</source>
        <translation>样本 %1</translation>
    </message>
</context>
<context>
    <name>BrushBar</name>
    <message>
        <source>Paint</source>
        <extracomment>The stencil value that the brush paints.</extracomment>
        <translation>涂入</translation>
    </message>
    <message>
        <source>The stencil value to paint</source>
        <translation>要涂入的模板值</translation>
    </message>
    <message>
        <source>Brush size</source>
        <translation>画笔大小</translation>
    </message>
    <message>
        <source>Erase all</source>
        <translation>全部擦除</translation>
    </message>
</context>
<context>
    <name>BufferView</name>
    <message>
        <source>The frame</source>
        <translation>画面</translation>
    </message>
    <message>
        <source>The arrow keys move the followed pixel.</source>
        <translation>用方向键移动所跟踪的像素。</translation>
    </message>
</context>
<context>
    <name>Code</name>
    <message>
        <source>Fill in these members of %2 first: %3.</source>
        <extracomment>A comment in code. %2 is a variable, and %3 a list of its members.</extracomment>
        <translation>请先填写 %2 的这些成员：%3。</translation>
    </message>
    <message>
        <source>In a real program, create the state once at the start, and only bind it for each draw.</source>
        <translation>在实际程序中，状态只在启动时创建一次，每次绘制时只需绑定。</translation>
    </message>
    <message>
        <source>These values are set outside the state object.</source>
        <translation>这些值在状态对象之外设置。</translation>
    </message>
    <message>
        <source>The device must support: %2.</source>
        <extracomment>%2 is a list of names from the API.</extracomment>
        <translation>设备必须支持：%2。</translation>
    </message>
    <message>
        <source>This needs OpenGL %2.</source>
        <extracomment>%2 is a version number.</extracomment>
        <translation>需要 OpenGL %2。</translation>
    </message>
    <message>
        <source>If you use a loader such as GLAD, include its header instead.</source>
        <translation>如果使用 GLAD 等加载库，请改为包含它的头文件。</translation>
    </message>
    <message>
        <source>The buffers&apos; formats: %2.</source>
        <translation>各缓冲的格式：%2。</translation>
    </message>
    <message>
        <source>Samples in each pixel: %2.</source>
        <translation>每个像素的样本数：%2。</translation>
    </message>
    <message>
        <source>Disable %2 again after the draw.</source>
        <translation>绘制之后请重新禁用 %2。</translation>
    </message>
    <message>
        <source>The shader does not write this target. Direct3D leaves it alone, but %1 needs a write mask of 0.</source>
        <extracomment>%1 is an API, such as Vulkan.</extracomment>
        <translation>着色器不写这个渲染目标。Direct3D 会让它保持原样，而 %1 需要把写入掩码设为 0。</translation>
    </message>
    <message>
        <source>The scene binds this buffer as read-only, so writes are off.</source>
        <translation>场景以只读方式绑定这个缓冲，所以写入已关闭。</translation>
    </message>
    <message>
        <source>There are no stencil bits, so the stencil test does nothing.</source>
        <translation>没有模板位，所以模板测试不起作用。</translation>
    </message>
    <message>
        <source>WebGPU has no switch for the depth test. Always passing and never writing does the same.</source>
        <translation>WebGPU 没有深度测试开关。总是通过且从不写入，效果相同。</translation>
    </message>
    <message>
        <source>WebGPU has no switch for the stencil test. Its default stencil state does nothing.</source>
        <translation>WebGPU 没有模板测试开关。它的默认模板状态不起任何作用。</translation>
    </message>
    <message>
        <source>Direct3D&apos;s %2 is %3 here: plain INCR and DECR wrap in Direct3D, but saturate in OpenGL.</source>
        <extracomment>%2 and %3 are stencil operations.</extracomment>
        <translation>Direct3D 的 %2 在这里是 %3：不带后缀的 INCR 和 DECR 在 Direct3D 中会回绕，在 OpenGL 中则会饱和。</translation>
    </message>
    <message>
        <source>Direct3D uses only the low 8 bits of the reference.</source>
        <translation>Direct3D 只使用参考值的低 8 位。</translation>
    </message>
    <message>
        <source>min and max ignore the factors, and WebGPU requires both to be &quot;one&quot;.</source>
        <translation>min 和 max 会忽略因子，而 WebGPU 要求两个因子都是 &quot;one&quot;。</translation>
    </message>
    <message>
        <source>%1 has no ALPHA_FACTOR. A blend constant with its alpha in all four channels does the same.</source>
        <translation>%1 没有 ALPHA_FACTOR。把混合常量的四个通道都设为它的 Alpha，效果相同。</translation>
    </message>
    <message>
        <source>The shader writes SV_Coverage, which turns alpha-to-coverage off in Direct3D. In %1 you must turn it off yourself.</source>
        <translation>着色器写了 SV_Coverage，这在 Direct3D 中会关闭 Alpha to Coverage。在 %1 中则必须自己关闭。</translation>
    </message>
    <message>
        <source>OpenGL counts rows from the bottom.</source>
        <translation>OpenGL 的行从下往上数。</translation>
    </message>
    <message>
        <source>A negative height (Vulkan 1.1) makes y point up in clip space, as in Direct3D.</source>
        <translation>高度取负值（Vulkan 1.1）可使裁剪空间的 y 轴朝上，与 Direct3D 一致。</translation>
    </message>
    <message>
        <source>With one sample, OpenGL ignores the sample mask. An empty scissor rectangle rejects everything in its place.</source>
        <translation>只有一个样本时，OpenGL 会忽略采样掩码。这里改用空的裁剪矩形来拒绝所有片段。</translation>
    </message>
    <message>
        <source>%1 has no %2, so it is left out and the result may differ.</source>
        <extracomment>%1 is an API, and %2 a setting of Direct3D 12.</extracomment>
        <translation>%1 没有 %2，因此将其省略，结果可能不同。</translation>
    </message>
    <message>
        <source>%1 has no %2, so %3 stands in for it.</source>
        <extracomment>%1 is an API; %2 and %3 are formats.</extracomment>
        <translation>%1 没有 %2，因此用 %3 代替。</translation>
    </message>
    <message>
        <source>%1 has no ALPHA_FACTOR, and BLEND_FACTOR needs the constant&apos;s colour too, so the result may differ.</source>
        <translation>%1 没有 ALPHA_FACTOR，而 BLEND_FACTOR 还要用到常量的颜色，因此结果可能不同。</translation>
    </message>
    <message>
        <source>In clip space, OpenGL&apos;s z runs from -w to w, and Direct3D&apos;s from 0 to w.</source>
        <translation>在裁剪空间中，OpenGL 的 z 从 -w 到 w，Direct3D 的 z 从 0 到 w。</translation>
    </message>
    <message>
        <source>Direct3D clamps a biased or shader-written depth to the viewport&apos;s range. %1 does so only with depth clamping on, which also turns clipping off.</source>
        <translation>Direct3D 会把加了偏移或由着色器写出的深度钳制到视口的范围内。%1 只在开启深度钳制时才这样做，而这同时会关闭深度裁切。</translation>
    </message>
    <message>
        <source>In %1, the size of a depth bias step varies between GPUs.</source>
        <translation>在 %1 中，深度偏移的一级有多大因 GPU 而异。</translation>
    </message>
    <message>
        <source>This bias is an integer, so it cannot hold the scene&apos;s value.</source>
        <translation>这个偏移量是整数，无法表示场景中的值。</translation>
    </message>
    <message>
        <source>On an SNORM target, Direct3D lets the factor 1 - x reach 2. %1 may stop it at 1.</source>
        <translation>在 SNORM 渲染目标上，Direct3D 允许因子 1 - x 达到 2。%1 可能把它限制在 1。</translation>
    </message>
    <message>
        <source>WebGPU allows alpha-to-coverage only with several samples and a target 0 that blends and has alpha, so it is left off.</source>
        <translation>WebGPU 只在有多个样本、且渲染目标 0 可混合并带 Alpha 时才允许 Alpha to Coverage，因此这里不开启。</translation>
    </message>
    <message>
        <source>With one sample, OpenGL ignores alpha-to-coverage, and Direct3D does not.</source>
        <translation>只有一个样本时，OpenGL 会忽略 Alpha to Coverage，Direct3D 则不会。</translation>
    </message>
    <message>
        <source>WebGPU has only 1 or 4 samples, so 4 stands in for %2.</source>
        <translation>WebGPU 的样本数只能是 1 或 4，因此用 4 代替 %2。</translation>
    </message>
    <message>
        <source>%1 may refuse a viewport whose minimum depth is above its maximum.</source>
        <translation>%1 可能会拒绝最小深度大于最大深度的视口。</translation>
    </message>
    <message>
        <source>The state of: %1</source>
        <extracomment>%1 is a list of draws.</extracomment>
        <translation>以下绘制的状态：%1</translation>
    </message>
    <message>
        <source>The state “%1”, used by: %2</source>
        <translation>状态“%1”，用于：%2</translation>
    </message>
    <message>
        <source>The scene&apos;s states for %1, written by Fragstack.</source>
        <extracomment>%1 is an API, such as Vulkan.</extracomment>
        <translation>场景中各状态的 %1 代码，由 Fragstack 生成。</translation>
    </message>
    <message>
        <source>The scene has no draws, so no state is in use.</source>
        <translation>场景中没有绘制，所以没有用到任何状态。</translation>
    </message>
    <message>
        <source>Direct3D rejects this state. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>Direct3D 不接受这个状态。%1</translation>
    </message>
</context>
<context>
    <name>CodeListing</name>
    <message>
        <source>The state as code</source>
        <translation>状态对应的代码</translation>
    </message>
</context>
<context>
    <name>CodeSheet</name>
    <message>
        <source>The state as code</source>
        <translation>状态对应的代码</translation>
    </message>
    <message>
        <source>Lines just changed: %1</source>
        <translation>刚变动的行数：%1</translation>
    </message>
    <message>
        <source>Depth</source>
        <extracomment>The groups of a state&apos;s settings.</extracomment>
        <translation>深度</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>模板</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>混合</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>CodeTab</name>
    <message>
        <source>Graphics API</source>
        <translation>图形 API</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Show the code large, beside its settings</source>
        <translation>放大显示代码，与设置并排</translation>
    </message>
</context>
<context>
    <name>ColourPicker</name>
    <message>
        <source>Hue</source>
        <translation>色相</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>%1: no errors or warnings.</source>
        <translation>%1：没有错误或警告。</translation>
    </message>
    <message>
        <source>The graphics API: %1.</source>
        <translation>图形 API：%1。</translation>
    </message>
    <message>
        <source>The language of results and messages.</source>
        <translation>结果和消息所用的语言。</translation>
    </message>
    <message>
        <source>Shows this help.</source>
        <translation>显示本帮助。</translation>
    </message>
    <message>
        <source>There is no option “%1”.</source>
        <translation>没有“%1”这个选项。</translation>
    </message>
    <message>
        <source>An argument is missing: %1</source>
        <translation>缺少参数：%1</translation>
    </message>
    <message>
        <source>There is one argument too many: %1</source>
        <translation>多了一个参数：%1</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>用法：%1</translation>
    </message>
    <message>
        <source>[options]</source>
        <translation>[选项]</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>选项：</translation>
    </message>
    <message>
        <source>The option --%1 is required.</source>
        <translation>必须指定选项 --%1。</translation>
    </message>
    <message>
        <source>--%1 takes one of %2, not “%3”.</source>
        <translation>--%1 的值应为 %2 之一，而不是“%3”。</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from %2 to %3, not “%4”.</source>
        <translation>--%1 的值应为 %2 到 %3 的整数，而不是“%4”。</translation>
    </message>
    <message>
        <source>--%1 takes two whole numbers, as in %2, not “%3”.</source>
        <translation>--%1 的值应为两个整数，如 %2，而不是“%3”。</translation>
    </message>
    <message>
        <source>For help, run: %1</source>
        <translation>如需帮助，请运行：%1</translation>
    </message>
    <message>
        <source>Shows every step at one pixel, with its numbers.</source>
        <translation>显示一个像素上的每一步及其数值。</translation>
    </message>
    <message>
        <source>Prints the final buffers, as one line of JSON for each scene.</source>
        <translation>输出最终的缓冲内容，每个场景一行 JSON。</translation>
    </message>
    <message>
        <source>Saves the picture of target 0.</source>
        <translation>把渲染目标 0 保存为图片。</translation>
    </message>
    <message>
        <source>Runs scenes on the CPU and the GPU, and counts the samples that differ.</source>
        <translation>在 CPU 和 GPU 上运行场景，统计不一致的样本。</translation>
    </message>
    <message>
        <source>Lists the errors and warnings in scenes and lesson folders.</source>
        <translation>列出场景和课程文件夹中的错误与警告。</translation>
    </message>
    <message>
        <source>Generates questions, with their answers.</source>
        <translation>生成题目及答案。</translation>
    </message>
    <message>
        <source>Lists the lessons of the course.</source>
        <translation>列出全部课程。</translation>
    </message>
    <message>
        <source>Prints each state of a scene as code for a graphics API.</source>
        <translation>把场景的每个状态输出为某个图形 API 的代码。</translation>
    </message>
    <message>
        <source>Which engine draws. The GPU needs a display.</source>
        <translation>用哪个引擎绘制。GPU 需要显示环境。</translation>
    </message>
    <message>
        <source>Prints the list as JSON.</source>
        <translation>以 JSON 格式输出列表。</translation>
    </message>
    <message>
        <source>%1 (steps: %2)</source>
        <extracomment>%1 is a lesson&apos;s title, and %2 its number of steps.</extracomment>
        <translation>%1（%2 步）</translation>
    </message>
    <message>
        <source>One or more of these, with commas between them: %1. Without it, the quiz mixes all.</source>
        <extracomment>%1 is a list of topics&apos; names.</extracomment>
        <translation>从下列主题中选一个或多个，用半角逗号分隔：%1。不指定则综合所有主题。</translation>
    </message>
    <message>
        <source>1, 2 or 3. Without it, the quiz mixes all.</source>
        <translation>1、2 或 3。不指定则综合所有难度。</translation>
    </message>
    <message>
        <source>How many questions to make.</source>
        <translation>生成多少道题。</translation>
    </message>
    <message>
        <source>How many versions of each question to make, with different numbers.</source>
        <translation>每道题生成多少个数值不同的版本。</translation>
    </message>
    <message>
        <source>The same seed gives the same questions.</source>
        <translation>种子相同，题目就相同。</translation>
    </message>
    <message>
        <source>The format to write.</source>
        <translation>输出格式。</translation>
    </message>
    <message>
        <source>The title of the worksheet, or of the Moodle category.</source>
        <translation>习题卷的标题，或 Moodle 类别的名称。</translation>
    </message>
    <message>
        <source>The paper size of a PDF.</source>
        <translation>PDF 的纸张大小。</translation>
    </message>
    <message>
        <source>Whose names the questions use for factors and operations.</source>
        <translation>题目中的因子和运算采用哪个 API 的名称。</translation>
    </message>
    <message>
        <source>Makes the last question from this scene&apos;s followed pixel.</source>
        <translation>用这个场景所跟踪的像素生成最后一题。</translation>
    </message>
    <message>
        <source>The final value that the scene&apos;s question asks for.</source>
        <translation>由场景生成的题目问哪个最终值。</translation>
    </message>
    <message>
        <source>The file to write, in place of standard output. A PDF needs one, and its answer key goes beside it.</source>
        <translation>写入这个文件，而不是标准输出。PDF 必须指定文件，参考答案会存在它旁边。</translation>
    </message>
    <message>
        <source>The answer key is in %1.</source>
        <translation>参考答案在 %1 中。</translation>
    </message>
    <message>
        <source>The PNG file to write.</source>
        <translation>要写入的 PNG 文件。</translation>
    </message>
    <message>
        <source>%1 has no target 0, so there is no picture.</source>
        <translation>%1 没有渲染目标 0，所以没有图片。</translation>
    </message>
    <message>
        <source>At the end: colour %1, depth %2, stencil %3.</source>
        <translation>最终：颜色 %1，深度 %2，模板值 %3。</translation>
    </message>
    <message>
        <source>The pixel to follow, in place of the scene&apos;s own.</source>
        <translation>要跟踪的像素，取代场景自带的那个。</translation>
    </message>
    <message>
        <source>The sample to explain.</source>
        <translation>要讲解的样本。</translation>
    </message>
    <message>
        <source>The target to explain.</source>
        <translation>要讲解的渲染目标。</translation>
    </message>
    <message>
        <source>Prints every sample and target as JSON.</source>
        <translation>以 JSON 格式输出所有样本和渲染目标。</translation>
    </message>
    <message>
        <source>Each side of the window must be from 320 to 8192 pixels.</source>
        <translation>窗口的宽和高都必须在 320 到 8192 像素之间。</translation>
    </message>
    <message>
        <source>Opens the window, which teaches the GPU&apos;s depth test, stencil test and blending.</source>
        <translation>打开窗口，学习 GPU 的深度测试、模板测试和混合。</translation>
    </message>
    <message>
        <source>Commands, each with its own --help:</source>
        <translation>命令（各有自己的 --help）：</translation>
    </message>
    <message>
        <source>Opens a lesson of the course.</source>
        <translation>打开指定的一课。</translation>
    </message>
    <message>
        <source>Starts in presenter mode.</source>
        <translation>以演示模式启动。</translation>
    </message>
    <message>
        <source>The window&apos;s size.</source>
        <translation>窗口大小。</translation>
    </message>
    <message>
        <source>Saves the settled window, and quits.</source>
        <translation>等窗口稳定后保存截图并退出。</translation>
    </message>
    <message>
        <source>Shows the version.</source>
        <translation>显示版本。</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file.</source>
        <translation>“%1”既不是命令，也不是文件。</translation>
    </message>
    <message>
        <source>The course has no lesson “%1”. “fragstack lessons” lists them.</source>
        <extracomment>Keep “fragstack lessons”: it is a command.</extracomment>
        <translation>没有“%1”这一课。用“fragstack lessons”可以列出全部课程。</translation>
    </message>
    <message>
        <source>There is no display to open the window on.</source>
        <translation>没有可用来打开窗口的显示环境。</translation>
    </message>
    <message>
        <source>The interface could not be loaded. A Qt Quick module may be missing.</source>
        <translation>无法加载界面，可能缺少某个 Qt Quick 模块。</translation>
    </message>
    <message>
        <source>The results could not be written.</source>
        <translation>无法写出结果。</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>内存不足，无法完成此操作。</translation>
    </message>
    <message>
        <source>Runs built-in scenes on this computer&apos;s GPU, and reports what agrees and what it lacks.</source>
        <translation>在这台电脑的 GPU 上运行内置场景，并报告哪些一致、缺少哪些功能。</translation>
    </message>
    <message>
        <source>Which release&apos;s kinds of question the seed chooses from. The window uses “newest”.</source>
        <extracomment>Keep “newest”: it is typed as it stands.</extracomment>
        <translation>种子从哪一版的题型中挑选。窗口使用“newest”。</translation>
    </message>
</context>
<context>
    <name>Commands</name>
    <message>
        <source>Untitled scene</source>
        <translation>未命名场景</translation>
    </message>
    <message>
        <source>Open a scene</source>
        <translation>打开场景</translation>
    </message>
    <message>
        <source>Scenes (*.json)</source>
        <translation>场景 (*.json)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有文件 (*)</translation>
    </message>
    <message>
        <source>Save the scene</source>
        <translation>保存场景</translation>
    </message>
</context>
<context>
    <name>CompareMenu</name>
    <message>
        <source>With its counterpart in the gallery</source>
        <translation>与示例库中的对照场景对比</translation>
    </message>
    <message>
        <source>With a copy of the scene as it is now</source>
        <translation>与当前场景的副本对比</translation>
    </message>
    <message>
        <source>With the reverse order</source>
        <translation>与相反的顺序对比</translation>
    </message>
    <message>
        <source>With the sorted order</source>
        <translation>与排序后的顺序对比</translation>
    </message>
</context>
<context>
    <name>ComputerCheck</name>
    <message>
        <source>This GPU agrees with the CPU engine on every scene that it can run: %1 of %2.</source>
        <translation>这个 GPU 在所有能运行的场景中都与 CPU 引擎一致：%2 个场景中的 %1 个。</translation>
    </message>
    <message>
        <source>This GPU differs from the CPU engine on %1 of %2 scenes. The explanations and grades still hold, since they come from the CPU engine. A newer graphics driver may help.</source>
        <translation>这个 GPU 在 %2 个场景中有 %1 个与 CPU 引擎不一致。讲解和评分都来自 CPU 引擎，所以仍然正确。更新显卡驱动程序也许能解决。</translation>
    </message>
    <message>
        <source>OpenGL 3.3 is not available here, as is usual on a remote desktop. Everything still works, with the CPU engine&apos;s picture in place of the GPU&apos;s.</source>
        <translation>这里无法使用 OpenGL 3.3，这在远程桌面上很常见。所有功能照常可用，只是改为显示 CPU 引擎的画面，而不是 GPU 的。</translation>
    </message>
    <message>
        <source>System: %1</source>
        <translation>系统：%1</translation>
    </message>
    <message>
        <source>GPU: %1</source>
        <translation>GPU：%1</translation>
    </message>
    <message>
        <source>Driver: %1</source>
        <translation>驱动程序：%1</translation>
    </message>
    <message>
        <source>Scenes that differ:</source>
        <translation>结果不一致的场景：</translation>
    </message>
    <message>
        <source>Further scenes that differ: %1</source>
        <translation>其他结果不一致的场景：%1 个</translation>
    </message>
    <message>
        <source>What this GPU lacks, which is no fault. Such scenes get the CPU engine&apos;s picture:</source>
        <translation>这个 GPU 缺少下列功能，这不是故障。这类场景会显示 CPU 引擎的画面：</translation>
    </message>
    <message>
        <source>%1 (scenes: %2)</source>
        <extracomment>%1 is a sentence that says what is lacking, and %2 a count.</extracomment>
        <translation>%1（%2 个场景）</translation>
    </message>
</context>
<context>
    <name>ComputerCheckSheet</name>
    <message>
        <source>Check this computer</source>
        <translation>检查这台电脑</translation>
    </message>
    <message>
        <source>Copy the report</source>
        <translation>复制报告</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>CourseOverview</name>
    <message>
        <source>From fragment to pixel</source>
        <translation>从片段到像素</translation>
    </message>
    <message>
        <source>Lessons finished: %1 of %2</source>
        <translation>已完成 %1 课，共 %2 课</translation>
    </message>
    <message>
        <source>Each lesson takes five to ten minutes. Your place is saved as you go.</source>
        <translation>每课需要五到十分钟，进度会随时保存。</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>术语表</translation>
    </message>
    <message>
        <source>Go to Practice</source>
        <translation>去练习</translation>
    </message>
    <message>
        <source>Continue with lesson %1</source>
        <translation>继续第 %1 课</translation>
    </message>
    <message>
        <source>Start the first lesson</source>
        <translation>开始第一课</translation>
    </message>
    <message>
        <source>Open a lesson folder…</source>
        <extracomment>Opens a lesson that a teacher has written.</extracomment>
        <translation>打开课程文件夹…</translation>
    </message>
    <message>
        <source>Reset lesson progress…</source>
        <translation>重置课程进度…</translation>
    </message>
    <message>
        <source>Choose the lesson.json in the lesson&apos;s folder</source>
        <extracomment>Keep the file&apos;s name as it is.</extracomment>
        <translation>请选择课程文件夹中的 lesson.json</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>课程</translation>
    </message>
    <message>
        <source>Reset lesson progress?</source>
        <translation>要重置课程进度吗？</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>重置</translation>
    </message>
    <message>
        <source>Every lesson will count as not started. This cannot be undone.</source>
        <translation>所有课程都将变为未开始。此操作无法撤销。</translation>
    </message>
</context>
<context>
    <name>DepthRuler</name>
    <message>
        <source>passes</source>
        <extracomment>Labels the depths that pass the test.</extracomment>
        <translation>通过</translation>
    </message>
</context>
<context>
    <name>Diagnostics</name>
    <message>
        <source>The file cannot be read: %1</source>
        <translation>无法读取文件：%1</translation>
    </message>
    <message>
        <source>The file is larger than the size limit of %1 MiB.</source>
        <translation>文件大小超过了 %1 MiB 的上限。</translation>
    </message>
    <message>
        <source>The file&apos;s encoding is not UTF-8, UTF-16 or %1. Save it as UTF-8.</source>
        <translation>文件的编码不是 UTF-8、UTF-16 或 %1。请另存为 UTF-8。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>文件是空的。</translation>
    </message>
    <message>
        <source>Lists and objects go deeper than the nesting limit of %1.</source>
        <translation>列表和对象的嵌套超过了 %1 层的上限。</translation>
    </message>
    <message>
        <source>This is not valid JSON: a value is missing or misspelt here.</source>
        <translation>这不是有效的 JSON：此处的值缺失或拼写有误。</translation>
    </message>
    <message>
        <source>A comma or a closing bracket is missing before this point.</source>
        <translation>此处之前缺少逗号或右括号。</translation>
    </message>
    <message>
        <source>A colon is missing after the member&apos;s name.</source>
        <translation>成员名之后缺少冒号。</translation>
    </message>
    <message>
        <source>A name in straight double quotes, or a closing brace, is expected here.</source>
        <translation>此处应为用半角双引号括起的名称，或右花括号。</translation>
    </message>
    <message>
        <source>This number is malformed or too large.</source>
        <translation>这个数格式有误或过大。</translation>
    </message>
    <message>
        <source>A quotation or a comment begins here and is never closed.</source>
        <translation>从此处开始的引号或注释没有闭合。</translation>
    </message>
    <message>
        <source>There is more text after the closing brace.</source>
        <translation>右花括号之后还有多余的文本。</translation>
    </message>
    <message>
        <source>The member “%1” is given twice.</source>
        <translation>成员“%1”出现了两次。</translation>
    </message>
    <message>
        <source>The file has format version %1, and this release reads up to version %2. Update Fragstack to open it.</source>
        <translation>文件的格式版本是 %1，而本程序最高只能读取版本 %2。请更新 Fragstack 后再打开。</translation>
    </message>
    <message>
        <source>An object in { } is expected.</source>
        <translation>此处应为用 { } 括起的对象。</translation>
    </message>
    <message>
        <source>A list in [ ] is expected.</source>
        <translation>此处应为用 [ ] 括起的列表。</translation>
    </message>
    <message>
        <source>Text in double quotes is expected.</source>
        <translation>此处应为用双引号括起的文本。</translation>
    </message>
    <message>
        <source>Either true or false is expected.</source>
        <translation>此处应为 true 或 false。</translation>
    </message>
    <message>
        <source>A number is expected, not “%1”. Write decimals with a point, as in 0.5.</source>
        <translation>此处应为数字，而不是“%1”。小数请用小数点书写，如 0.5。</translation>
    </message>
    <message>
        <source>A finite number is expected.</source>
        <translation>此处应为有限的数。</translation>
    </message>
    <message>
        <source>A whole number from %1 to %2 is expected, not %3.</source>
        <translation>此处应为 %1 到 %2 的整数，而不是 %3。</translation>
    </message>
    <message>
        <source>A number from %1 to %2 is expected, not %3.</source>
        <translation>此处应为 %1 到 %2 的数，而不是 %3。</translation>
    </message>
    <message>
        <source>A colour is three or four numbers, or text like &quot;#FF8800&quot;.</source>
        <translation>颜色应为三个或四个数，或 &quot;#FF8800&quot; 这样的文本。</translation>
    </message>
    <message>
        <source>A write mask is a number from 0 to 15, or letters like &quot;RGB&quot;.</source>
        <translation>写入掩码应为 0 到 15 的数，或 &quot;RGB&quot; 这样的字母。</translation>
    </message>
    <message>
        <source>This list&apos;s length must be %1, but it is %2.</source>
        <translation>这个列表的长度必须是 %1，现在却是 %2。</translation>
    </message>
    <message>
        <source>There are %2 entries, and the limit is %1.</source>
        <translation>共有 %2 项，而上限是 %1 项。</translation>
    </message>
    <message>
        <source>The member “%1” is missing.</source>
        <translation>缺少成员“%1”。</translation>
    </message>
    <message>
        <source>There is no member “%1” here. Did you mean “%2”?</source>
        <translation>这里没有成员“%1”。你是想写“%2”吗？</translation>
    </message>
    <message>
        <source>“%1” is not a known name. Did you mean %2?</source>
        <translation>无法识别名称“%1”。你是想写 %2 吗？</translation>
    </message>
    <message>
        <source>The scene has no state named “%1”.</source>
        <translation>场景中没有名为“%1”的状态。</translation>
    </message>
    <message>
        <source>The scene has no state named “%1”. Did you mean “%2”?</source>
        <translation>场景中没有名为“%1”的状态。你是想写“%2”吗？</translation>
    </message>
    <message>
        <source>“%1” and “%2” cannot both be given. Keep one.</source>
        <translation>“%1”和“%2”不能同时给出，请只保留一个。</translation>
    </message>
    <message>
        <source>A rectangle&apos;s width and height cannot be negative.</source>
        <translation>矩形的宽和高不能为负。</translation>
    </message>
    <message>
        <source>The number of samples must be 1, 2, 4, 8 or 16, not %1.</source>
        <translation>样本数必须是 1、2、4、8 或 16，而不是 %1。</translation>
    </message>
    <message>
        <source>The pixel lies outside the %1 × %2 target. Counting starts at 0.</source>
        <translation>该像素在 %1 × %2 的渲染目标之外。坐标从 0 开始。</translation>
    </message>
    <message>
        <source>The size limit is %1 pixels a side, and this asks for %2.</source>
        <translation>边长上限是 %1 像素，而这里要求 %2。</translation>
    </message>
    <message>
        <source>At this size, with these samples and targets, the buffers are over the memory limit of %1 GiB.</source>
        <translation>按这样的尺寸、样本数和渲染目标，缓冲会超过 %1 GiB 的内存上限。</translation>
    </message>
    <message>
        <source>The draws have more triangles than the limit of %1.</source>
        <translation>各次绘制的三角形总数超过了上限 %1。</translation>
    </message>
    <message>
        <source>The triangles&apos; bounding boxes hold more samples in all than the limit of %1.</source>
        <translation>各三角形包围盒内的样本总数超过了上限 %1。</translation>
    </message>
    <message>
        <source>%1 is a colour factor, and Direct3D rejects those in the alpha equation. Use the matching ALPHA factor.</source>
        <translation>%1 是颜色因子，Direct3D 不允许在 Alpha 方程中使用。请改用对应的 ALPHA 因子。</translation>
    </message>
    <message>
        <source>A logic op takes the place of blending, so BlendEnable and LogicOpEnable cannot both be on.</source>
        <translation>逻辑运算会取代混合，所以 BlendEnable 和 LogicOpEnable 不能同时开启。</translation>
    </message>
    <message>
        <source>One logic op serves all targets, so LogicOpEnable needs IndependentBlendEnable to be off.</source>
        <translation>所有渲染目标共用一个逻辑运算，所以 LogicOpEnable 要求关闭 IndependentBlendEnable。</translation>
    </message>
    <message>
        <source>Logic ops work on UINT formats only, and target %1 is %2.</source>
        <translation>逻辑运算只适用于 UINT 格式，而渲染目标 %1 是 %2。</translation>
    </message>
    <message>
        <source>Integer formats cannot blend, and target %1 is %2.</source>
        <translation>整数格式不能混合，而渲染目标 %1 是 %2。</translation>
    </message>
    <message>
        <source>A SRC1 factor turns on dual-source blending, which allows target 0 only. Target %1 cannot take part.</source>
        <translation>SRC1 因子会开启双源混合，此时只能使用渲染目标 0，渲染目标 %1 不能参与。</translation>
    </message>
    <message>
        <source>A SRC1 factor reads the shader&apos;s second output, so the draw must write outputs 0 and 1.</source>
        <translation>SRC1 因子读取着色器的第二个输出，所以这次绘制必须写出输出 0 和输出 1。</translation>
    </message>
    <message>
        <source>With a SRC1 factor, Direct3D defines only adding and subtracting, not %1.</source>
        <translation>使用 SRC1 因子时，Direct3D 只定义了相加和相减，没有定义 %1。</translation>
    </message>
    <message>
        <source>The viewport&apos;s depths must lie between 0 and 1.</source>
        <translation>视口的深度必须在 0 到 1 之间。</translation>
    </message>
    <message>
        <source>This reads the alpha of output 0, which the draw does not write.</source>
        <translation>这里要读取输出 0 的 Alpha，但这次绘制没有写出该输出。</translation>
    </message>
    <message>
        <source>The file is not Unicode, so it was read as %1. Check its names, and save it as UTF-8.</source>
        <translation>文件不是 Unicode 编码，已按 %1 读取。请检查其中的名称，并另存为 UTF-8。</translation>
    </message>
    <message>
        <source>SampleMask has no bit set for any sample, so nothing is drawn. Its default is all ones, not 0.</source>
        <translation>SampleMask 中各样本对应的位都是 0，所以什么也画不出来。它的默认值是全 1，而不是 0。</translation>
    </message>
    <message>
        <source>The write mask is 0, and neither depth nor stencil is written, so the draw changes nothing.</source>
        <translation>写入掩码为 0，深度和模板值也都不写入，所以这次绘制不会改变任何内容。</translation>
    </message>
    <message>
        <source>Depth is never written while the depth test is off. To write without testing, turn the test on and use ALWAYS.</source>
        <translation>深度测试关闭时，深度不会写入。若想只写入不测试，请开启测试并使用 ALWAYS。</translation>
    </message>
    <message>
        <source>The depth view is read-only, so depth is not written.</source>
        <translation>深度视图是只读的，所以不写入深度。</translation>
    </message>
    <message>
        <source>There is no stencil buffer, so the stencil test always passes and writes nothing.</source>
        <translation>没有模板缓冲，所以模板测试总是通过，也不写入任何内容。</translation>
    </message>
    <message>
        <source>Only the low 8 bits of the reference count, so %1 acts as %2.</source>
        <translation>参考值只有低 8 位有效，所以 %1 相当于 %2。</translation>
    </message>
    <message>
        <source>Back faces are drawn, but the stencil test is set up for front faces only.</source>
        <translation>背面也会绘制，但模板测试只为正面做了设置。</translation>
    </message>
    <message>
        <source>The blend factors have no effect while blending is off.</source>
        <translation>混合关闭时，混合因子不起作用。</translation>
    </message>
    <message>
        <source>Target %1 has blend state of its own, which is ignored: without independent blending, target 0&apos;s governs all.</source>
        <translation>渲染目标 %1 自己的混合状态被忽略了：未开启独立混合时，一律使用渲染目标 0 的状态。</translation>
    </message>
    <message>
        <source>The bias counts steps of the depth format, not units of depth, so %1 does next to nothing.</source>
        <translation>偏移量以深度格式的一级为单位，而不是直接加上这么多深度，所以 %1 几乎不起作用。</translation>
    </message>
    <message>
        <source>The lower depth bound is above the upper one, so every sample fails.</source>
        <translation>深度下界大于上界，所以每个样本都会失败。</translation>
    </message>
    <message>
        <source>The scissor rectangle is empty, so nothing is drawn. Its numbers are left, top, right and bottom.</source>
        <translation>裁剪矩形是空的，所以什么也画不出来。它的四个数依次是左、上、右、下。</translation>
    </message>
    <message>
        <source>MinDepth is above MaxDepth. Only newer versions of Direct3D 12 allow that.</source>
        <translation>MinDepth 大于 MaxDepth。只有较新版本的 Direct3D 12 才允许这样。</translation>
    </message>
    <message>
        <source>The shader writes SV_Coverage, which turns alpha-to-coverage off.</source>
        <translation>着色器写了 SV_Coverage，这会关闭 Alpha to Coverage。</translation>
    </message>
    <message>
        <source>With one sample, alpha-to-coverage can only keep or drop the whole pixel.</source>
        <translation>只有一个样本时，Alpha to Coverage 只能保留或丢弃整个像素。</translation>
    </message>
    <message>
        <source>This target clamps colours to 1, so %1 acts as 1. If the scale is 0–255, divide by 255.</source>
        <translation>这个渲染目标会把颜色钳制到 1，所以 %1 相当于 1。如果用的是 0–255 的范围，请除以 255。</translation>
    </message>
    <message>
        <source>An integer target drops the fraction of %1.</source>
        <translation>整数渲染目标会舍去 %1 的小数部分。</translation>
    </message>
    <message>
        <source>%1 does not fit in %2 bits. Its low bits are used here, but a GPU may saturate it instead.</source>
        <translation>%1 超出了 %2 位的范围。这里取它的低位，但 GPU 也可能取饱和值。</translation>
    </message>
    <message>
        <source>A clear depth lies between 0 and 1, so %1 is clamped.</source>
        <translation>深度清除值应在 0 到 1 之间，所以 %1 会被钳制。</translation>
    </message>
    <message>
        <source>error</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>This member has no effect on this kind of figure.</source>
        <translation>此成员对这种图形不起作用。</translation>
    </message>
</context>
<context>
    <name>EnlargedPixel</name>
    <message>
        <source>Sample %1</source>
        <translation>样本 %1</translation>
    </message>
</context>
<context>
    <name>ExportChoices</name>
    <message>
        <source>PDF worksheet</source>
        <translation>PDF 习题卷</translation>
    </message>
    <message>
        <source>To print, with a separate answer key that has the worked steps.</source>
        <translation>供打印，另附参考答案，含解题步骤。</translation>
    </message>
    <message>
        <source>For Moodle&apos;s question bank, with feedback on common mistakes.</source>
        <translation>供导入 Moodle 题库，附常见错误的反馈。</translation>
    </message>
    <message>
        <source>A text file for Moodle. Most questions become multiple choice.</source>
        <translation>供 Moodle 使用的文本文件，多数题目会变成选择题。</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>Topics</source>
        <translation>主题</translation>
    </message>
    <message>
        <source>All</source>
        <extracomment>All topics.</extracomment>
        <translation>全部</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>难度</translation>
    </message>
    <message>
        <source>Mixed</source>
        <extracomment>Questions of every level.</extracomment>
        <translation>综合</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>题数</translation>
    </message>
    <message>
        <source>Variants</source>
        <extracomment>Versions of a worksheet, with different numbers.</extracomment>
        <translation>版本数</translation>
    </message>
    <message>
        <source>Each variant asks the same kinds of question, with other numbers.</source>
        <translation>各版本题型相同，数值不同。</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>纸张</translation>
    </message>
    <message>
        <source>Letter</source>
        <extracomment>The American paper size.</extracomment>
        <translation>Letter</translation>
    </message>
    <message>
        <source>Seed</source>
        <extracomment>The number from which the same questions can be made again.</extracomment>
        <translation>种子</translation>
    </message>
    <message>
        <source>The same seed gives the same questions.</source>
        <translation>种子相同，题目就相同。</translation>
    </message>
    <message>
        <source>Make the last question from the open scene</source>
        <translation>用当前场景生成最后一题</translation>
    </message>
    <message>
        <source>Final colour</source>
        <extracomment>The final value of the followed pixel that a question asks for.</extracomment>
        <translation>最终颜色</translation>
    </message>
    <message>
        <source>Final depth</source>
        <translation>最终深度</translation>
    </message>
    <message>
        <source>Final stencil value</source>
        <translation>最终模板值</translation>
    </message>
</context>
<context>
    <name>ExportPreview</name>
    <message>
        <source>In this set</source>
        <translation>本套题目</translation>
    </message>
    <message>
        <source>Other questions</source>
        <translation>换一批题</translation>
    </message>
</context>
<context>
    <name>ExportSheet</name>
    <message>
        <source>Worksheets and Moodle questions</source>
        <translation>习题卷与 Moodle 题目</translation>
    </message>
    <message>
        <source>Writing the questions: %1%</source>
        <translation>正在生成题目：%1%</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>打开文件夹</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>保存…</translation>
    </message>
    <message>
        <source>Save the questions</source>
        <translation>保存题目</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF 文档 (*.pdf)</translation>
    </message>
    <message>
        <source>Moodle XML files (*.xml)</source>
        <translation>Moodle XML 文件 (*.xml)</translation>
    </message>
    <message>
        <source>GIFT files (*.txt)</source>
        <translation>GIFT 文件 (*.txt)</translation>
    </message>
</context>
<context>
    <name>Exports</name>
    <message>
        <source>%1 cannot grade these kinds as they are, so they became multiple choice: %2.</source>
        <extracomment>%1 is a file format, and %2 a list of kinds of question, each with its count.</extracomment>
        <translation>%1 无法直接为这些题型评分，已改为选择题：%2。</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>第 %1 页</translation>
    </message>
    <message>
        <source>The output merger</source>
        <extracomment>The title of a worksheet that the teacher has not named.</extracomment>
        <translation>输出合并阶段</translation>
    </message>
    <message>
        <source>Variant %1</source>
        <extracomment>One of several versions of a worksheet. %1 is a letter.</extracomment>
        <translation>%1 卷</translation>
    </message>
    <message>
        <source>Question %1</source>
        <translation>第 %1 题</translation>
    </message>
    <message>
        <source>Mark one change only.</source>
        <translation>只选一处修改。</translation>
    </message>
    <message>
        <source>Mark one in each row.</source>
        <translation>每行选一项。</translation>
    </message>
    <message>
        <source>Also right: %1</source>
        <extracomment>%1 is a list of answers.</extracomment>
        <translation>其他正确答案：%1</translation>
    </message>
    <message>
        <source>Also right (%1 in all): %2</source>
        <translation>其他正确答案（共 %1 个）：%2</translation>
    </message>
    <message>
        <source>A likely wrong answer</source>
        <translation>常见的错误答案</translation>
    </message>
    <message>
        <source>The rule to revisit</source>
        <translation>需要复习的规则</translation>
    </message>
    <message>
        <source>%1 (lesson %2)</source>
        <extracomment>%1 is a rule, and %2 a lesson&apos;s number.</extracomment>
        <translation>%1（第 %2 课）</translation>
    </message>
    <message>
        <source>Name: %1   Student ID: %1   Date: %2</source>
        <extracomment>Blanks at the top of a worksheet. %1 is a line to write on.</extracomment>
        <translation>姓名：%1   学号：%1   日期：%2</translation>
    </message>
    <message>
        <source>Answer key</source>
        <translation>参考答案</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <extracomment>The number from which the same questions can be made again.</extracomment>
        <translation>种子 %1</translation>
    </message>
    <message>
        <source>Answers at a glance</source>
        <translation>答案速查</translation>
    </message>
    <message>
        <source>Seed %1, edition %2</source>
        <extracomment>An edition is a numbered set of the kinds of question that a seed chooses from.</extracomment>
        <translation>种子 %1，第 %2 版</translation>
    </message>
</context>
<context>
    <name>FactorSheet</name>
    <message>
        <source>Every pair of blend factors</source>
        <translation>混合因子的所有组合</translation>
    </message>
    <message>
        <source>Each row is a source factor, and each column a destination factor. The CPU engine draws the frame up to this fragment with each pair; choose one to use it.</source>
        <translation>每行是一个源因子，每列是一个目标因子。CPU 引擎用每一对因子把画面绘制到当前片段为止；选中一对即可使用。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>FilePicker</name>
    <message>
        <source>Replace the file?</source>
        <translation>要替换文件吗？</translation>
    </message>
    <message>
        <source>This folder already has a file named %1.</source>
        <translation>这个文件夹里已经有名为 %1 的文件。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>替换</translation>
    </message>
    <message>
        <source>Choose another name…</source>
        <translation>换一个名称…</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>%1 could not be saved: %2</source>
        <extracomment>%1 is a file&apos;s name, and %2 the system&apos;s reason.</extracomment>
        <translation>无法保存 %1：%2</translation>
    </message>
    <message>
        <source>It does not exist.</source>
        <translation>它不存在。</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>它是一个文件夹。</translation>
    </message>
    <message>
        <source>The picture could not be made.</source>
        <translation>无法生成图片。</translation>
    </message>
</context>
<context>
    <name>Footprints</name>
    <message>
        <source>%1 covers</source>
        <extracomment>Above a map of pixels. %1 is a draw&apos;s name.</extracomment>
        <translation>%1 覆盖的像素</translation>
    </message>
</context>
<context>
    <name>FragmentList</name>
    <message>
        <source>Fragments</source>
        <translation>片段</translation>
    </message>
</context>
<context>
    <name>FragmentPanel</name>
    <message>
        <source>Fragments</source>
        <translation>片段</translation>
    </message>
    <message>
        <source>drawn top to bottom</source>
        <translation>自上而下绘制</translation>
    </message>
    <message>
        <source>Add a fragment: a card that covers the pixel you follow.</source>
        <translation>添加片段：一张盖住所跟踪像素的卡片。</translation>
    </message>
    <message>
        <source>Add</source>
        <extracomment>Adds a fragment.</extracomment>
        <translation>添加</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>排序</translation>
    </message>
    <message>
        <source>Back to front</source>
        <translation>从后往前</translation>
    </message>
    <message>
        <source>Front to back</source>
        <translation>从前往后</translation>
    </message>
    <message>
        <source>Opaque first, then back to front</source>
        <translation>先不透明，再从后往前</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>按名称</translation>
    </message>
    <message>
        <source>Reverse the order</source>
        <translation>颠倒顺序</translation>
    </message>
    <message>
        <source>Shuffle</source>
        <translation>打乱</translation>
    </message>
    <message>
        <source>More for this fragment</source>
        <translation>此片段的更多操作</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>重命名…</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>创建副本</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Add a triangle</source>
        <translation>添加三角形</translation>
    </message>
    <message>
        <source>The fragment&apos;s name</source>
        <translation>片段的名称</translation>
    </message>
</context>
<context>
    <name>FrameLegend</name>
    <message>
        <source>mask or alpha test</source>
        <extracomment>Why a fragment was rejected.</extracomment>
        <translation>掩码或 Alpha 测试</translation>
    </message>
    <message>
        <source>depth bounds</source>
        <translation>深度边界</translation>
    </message>
    <message>
        <source>stencil</source>
        <translation>模板</translation>
    </message>
    <message>
        <source>depth</source>
        <translation>深度</translation>
    </message>
</context>
<context>
    <name>FramePanel</name>
    <message>
        <source>Live on the GPU</source>
        <translation>GPU 实时画面</translation>
    </message>
    <message>
        <source>Drawn by the CPU</source>
        <translation>由 CPU 绘制</translation>
    </message>
    <message>
        <source>Give the room to the pixel</source>
        <translation>把空间让给像素</translation>
    </message>
    <message>
        <source>Give the room to the frame</source>
        <translation>把空间让给画面</translation>
    </message>
    <message>
        <source>View</source>
        <translation>视图</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>对比</translation>
    </message>
    <message>
        <source>Stop comparing</source>
        <translation>停止对比</translation>
    </message>
    <message>
        <source>Finished frame</source>
        <translation>最终画面</translation>
    </message>
</context>
<context>
    <name>FrameToolbar</name>
    <message>
        <source>Click a pixel to follow it, or drag to orbit</source>
        <translation>单击像素以跟踪，或拖动以旋转视角</translation>
    </message>
    <message>
        <source>Click a pixel to follow it, or drag a fragment</source>
        <translation>单击像素以跟踪，或拖动片段</translation>
    </message>
    <message>
        <source>Draw a rectangle</source>
        <translation>画矩形</translation>
    </message>
    <message>
        <source>Draw a triangle</source>
        <translation>画三角形</translation>
    </message>
    <message>
        <source>Paint the starting stencil buffer</source>
        <translation>涂画初始的模板缓冲</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>缩小</translation>
    </message>
    <message>
        <source>Zoom in on the followed pixel</source>
        <translation>放大所跟踪的像素</translation>
    </message>
</context>
<context>
    <name>FrameViews</name>
    <message>
        <source>Colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>模板</translation>
    </message>
    <message>
        <source>Overdraw</source>
        <extracomment>How many fragments were written to each pixel.</extracomment>
        <translation>过度绘制</translation>
    </message>
    <message>
        <source>Rejected</source>
        <extracomment>The fragments that a test stopped.</extracomment>
        <translation>被拒绝</translation>
    </message>
    <message>
        <source>Pixels that differ: %1</source>
        <translation>不同的像素：%1 个</translation>
    </message>
    <message>
        <source>Now</source>
        <extracomment>The scene that is being edited, beside the one that it is compared with.</extracomment>
        <translation>当前</translation>
    </message>
</context>
<context>
    <name>Gallery</name>
    <message>
        <source>Four fragments, one pixel</source>
        <translation>四个片段，一个像素</translation>
    </message>
    <message>
        <source>The lecture&apos;s practice: find the order, then the final colour.</source>
        <translation>课堂练习：先排出顺序，再求最终颜色。</translation>
    </message>
    <message>
        <source>Your slides may speak of five pixels, but they list these four fragments. f4 is hidden only because f3 has written its depth: switch the depth test off, and the answer changes.</source>
        <translation>你的课件上可能写着五个像素，但列出的是这四个片段。f4 被挡住，只是因为 f3 写入了深度：关闭深度测试，答案就变了。</translation>
    </message>
    <message>
        <source>Depth: far triangle first</source>
        <translation>深度：先画远处的三角形</translation>
    </message>
    <message>
        <source>Red at depth 0.8, then blue at 0.5: blue passes the test and replaces red.</source>
        <translation>先画深度 0.8 的红色，再画 0.5 的蓝色：蓝色通过测试，替换了红色。</translation>
    </message>
    <message>
        <source>Your slides may say that the smaller depth always wins. That holds for LESS with depth writes on: there are eight functions, and writing is a separate switch.</source>
        <translation>你的课件可能说深度小的总是胜出。这适用于 LESS 且开启深度写入的情况：比较函数共有八种，写入也另有开关。</translation>
    </message>
    <message>
        <source>Depth: near triangle first</source>
        <translation>深度：先画近处的三角形</translation>
    </message>
    <message>
        <source>Blue at depth 0.5, then red at 0.8: red fails the test, and the picture is the same.</source>
        <translation>先画深度 0.5 的蓝色，再画 0.8 的红色：红色测试失败，得到的画面相同。</translation>
    </message>
    <message>
        <source>Your slides may go straight from clamping z to comparing it. In between, z is rounded to the depth buffer&apos;s format.</source>
        <translation>你的课件可能钳制完 z 就直接比较。其实在这之间，z 还要按深度缓冲的格式舍入。</translation>
    </message>
    <message>
        <source>Stencil mask</source>
        <translation>模板遮罩</translation>
    </message>
    <message>
        <source>The picture is drawn only where the stencil buffer holds 1.</source>
        <translation>图像只画在模板缓冲为 1 的地方。</translation>
    </message>
    <message>
        <source>Paint into the stencil buffer to change the shape, or change EQUAL to NOT_EQUAL to turn it inside out.</source>
        <translation>在模板缓冲中涂画可以改变形状；把 EQUAL 改成 NOT_EQUAL，则内外互换。</translation>
    </message>
    <message>
        <source>Stencil mask, switched off</source>
        <translation>模板遮罩（已关闭）</translation>
    </message>
    <message>
        <source>The same draws without the stencil test fill the whole back buffer.</source>
        <translation>同样的绘制，没有模板测试就会铺满整个后缓冲。</translation>
    </message>
    <message>
        <source>The mask is still in the stencil buffer, but nothing reads it. Switch the stencil test on.</source>
        <translation>遮罩还在模板缓冲里，只是没有谁去读它。请开启模板测试。</translation>
    </message>
    <message>
        <source>Wipe transition</source>
        <translation>划像转场</translation>
    </message>
    <message>
        <source>A 6 × 5 stencil buffer picks the new scene where it holds 1, and the old one elsewhere.</source>
        <translation>6 × 5 的模板缓冲在值为 1 处选用新场景，其余地方选用旧场景。</translation>
    </message>
    <message>
        <source>Move the time slider to move the boundary. The first draw has no colour: it only writes the stencil buffer.</source>
        <translation>拖动时间滑块可以移动分界线。第一次绘制没有颜色，它只写模板缓冲。</translation>
    </message>
    <message>
        <source>Interface mask</source>
        <translation>界面遮罩</translation>
    </message>
    <message>
        <source>A game&apos;s interface marks its pixels, and the world behind them is never blended or written.</source>
        <translation>游戏界面先标记自己的像素，它后面的世界就不再混合或写入。</translation>
    </message>
    <message>
        <source>A GPU can run the stencil test before the pixel shader, and so skip shading these fragments too.</source>
        <translation>GPU 可以在像素着色器之前进行模板测试，从而连这些片段的着色也省掉。</translation>
    </message>
    <message>
        <source>Keep the destination</source>
        <translation>保留目标色</translation>
    </message>
    <message>
        <source>With ZERO, ONE and ADD, the source leaves the colour as it was, but still writes its depth.</source>
        <translation>使用 ZERO、ONE 和 ADD 时，源不改变颜色，但仍会写入深度。</translation>
    </message>
    <message>
        <source>Your slides may stop at these three settings. Alpha needs its own ZERO and ONE, and on a float target 0 × ∞ gives NaN. A write mask of 0 is the safe way.</source>
        <translation>你的课件可能只讲了这三项设置。Alpha 也需要自己的 ZERO 和 ONE，而且在浮点渲染目标上，0 × ∞ 会得到 NaN。稳妥的做法是把写入掩码设为 0。</translation>
    </message>
    <message>
        <source>Alpha blending</source>
        <translation>Alpha 混合</translation>
    </message>
    <message>
        <source>An opaque wall first, then three sheets of glass from back to front.</source>
        <translation>先画不透明的墙，再从后往前画三块玻璃。</translation>
    </message>
    <message>
        <source>Your slides may show one blend equation, but alpha has its own. Its factors here, ONE and ZERO, replace the stored alpha with the source&apos;s. Alpha has 256 levels only in an 8-bit channel.</source>
        <translation>你的课件可能只给出一个混合方程，但 Alpha 有自己的方程。这里它的因子是 ONE 和 ZERO，会用源的 Alpha 替换已存的 Alpha。只有在 8 位通道中，Alpha 才是 256 级。</translation>
    </message>
    <message>
        <source>Order matters: blue over red</source>
        <translation>顺序很重要：蓝叠在红上</translation>
    </message>
    <message>
        <source>Blue with alpha 0.9 over red gives (0.1, 0, 0.9).</source>
        <translation>Alpha 为 0.9 的蓝色叠在红色上，得到 (0.1, 0, 0.9)。</translation>
    </message>
    <message>
        <source>These numbers need the first layer stored at full strength, so red is drawn with blending off. Blended over black too, it would give (0.09, 0, 0.9).</source>
        <translation>要得到这些数，第一层必须原样存入，所以画红色时关闭了混合。如果它也与黑色混合，结果会是 (0.09, 0, 0.9)。</translation>
    </message>
    <message>
        <source>Order matters: red over blue</source>
        <translation>顺序很重要：红叠在蓝上</translation>
    </message>
    <message>
        <source>Red with alpha 0.9 over blue gives (0.9, 0, 0.1).</source>
        <translation>Alpha 为 0.9 的红色叠在蓝色上，得到 (0.9, 0, 0.1)。</translation>
    </message>
    <message>
        <source>These numbers need the first layer stored at full strength, so blue is drawn with blending off. Blended over black too, it would give (0.9, 0, 0.09).</source>
        <translation>要得到这些数，第一层必须原样存入，所以画蓝色时关闭了混合。如果它也与黑色混合，结果会是 (0.9, 0, 0.09)。</translation>
    </message>
    <message>
        <source>Which way SUBTRACT goes</source>
        <translation>SUBTRACT 是谁减谁</translation>
    </message>
    <message>
        <source>One colour drawn twice: with SUBTRACT on the left, and REV_SUBTRACT on the right.</source>
        <translation>同一种颜色画两次：左边用 SUBTRACT，右边用 REV_SUBTRACT。</translation>
    </message>
    <message>
        <source>Your slides may have these two swapped. SUBTRACT is source minus destination, and REV_SUBTRACT is destination minus source.</source>
        <translation>你的课件可能把这两个写反了。SUBTRACT 是源减目标，REV_SUBTRACT 是目标减源。</translation>
    </message>
    <message>
        <source>Glass, back to front</source>
        <translation>玻璃：从后往前</translation>
    </message>
    <message>
        <source>Each pane blends over everything behind it.</source>
        <translation>每块玻璃都与它后面的一切混合。</translation>
    </message>
    <message>
        <source>Orbit to the far side, and the same order is wrong. A game sorts its glass again whenever the camera moves.</source>
        <translation>把视角转到另一侧，同样的顺序就错了。摄像机一动，游戏就要给玻璃重新排序。</translation>
    </message>
    <message>
        <source>Glass, front to back</source>
        <translation>玻璃：从前往后</translation>
    </message>
    <message>
        <source>The near pane writes its depth first, so the panes behind it vanish.</source>
        <translation>近处的玻璃先写入深度，它后面的玻璃就消失了。</translation>
    </message>
    <message>
        <source>Switch the glass&apos;s depth writes off. The panes come back, but their colours mix in the wrong order: only sorting cures that.</source>
        <translation>关闭玻璃的深度写入，后面的玻璃回来了，但颜色的混合顺序不对：这只能靠排序解决。</translation>
    </message>
    <message>
        <source>Z-fighting</source>
        <translation>深度冲突</translation>
    </message>
    <message>
        <source>The rug lies so close to the floor that their depths often round to the same number.</source>
        <translation>地毯离地板太近，两者的深度常常舍入成同一个数。</translation>
    </message>
    <message>
        <source>The depth buffer has 16 bits, and the camera&apos;s near plane is very close. Try a 24-bit format, or LESS_EQUAL.</source>
        <translation>深度缓冲只有 16 位，摄像机的近平面又非常近。试试 24 位的格式，或 LESS_EQUAL。</translation>
    </message>
    <message>
        <source>Z-fighting, cured</source>
        <translation>深度冲突（已解决）</translation>
    </message>
    <message>
        <source>A depth bias moves the rug eight steps of the depth buffer towards the camera.</source>
        <translation>深度偏移让地毯朝摄像机靠近，移动量是深度缓冲的八级。</translation>
    </message>
    <message>
        <source>The bias counts steps of the format, not units of depth: −0.0004 would do almost nothing.</source>
        <translation>偏移量以格式的一级为单位，而不是直接加上这么多深度：−0.0004 几乎不起作用。</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>描边</translation>
    </message>
    <message>
        <source>The gem marks its pixels, and a larger copy is drawn only outside them.</source>
        <translation>宝石先标记自己的像素，放大的副本只画在这些像素之外。</translation>
    </message>
    <message>
        <source>The gem writes 1 even where it fails the depth test. Change that operation to KEEP, and the outline fills the hidden part.</source>
        <translation>即使深度测试失败，宝石也会写入 1。把那个操作改成 KEEP，描边就会填满被挡住的部分。</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>镜子</translation>
    </message>
    <message>
        <source>Upside-down copies are drawn only where the mirror has marked the stencil buffer.</source>
        <translation>镜子先在模板缓冲中做标记，倒立的副本只画在有标记的地方。</translation>
    </message>
    <message>
        <source>Orbit down to a low angle and switch the reflections&apos; stencil test off: they hang below the mirror. Reflecting also reverses each triangle, so their state has FrontCounterClockwise on.</source>
        <translation>把视角转低，再关闭倒影的模板测试：倒影就悬在镜子下方。镜像还会颠倒每个三角形的绕序，所以倒影的状态开启了 FrontCounterClockwise。</translation>
    </message>
    <message>
        <source>A shadow that blends once</source>
        <translation>只混合一次的阴影</translation>
    </message>
    <message>
        <source>The first shadow fragment at a pixel raises its stencil value, and shuts out the rest.</source>
        <translation>像素上的第一个阴影片段会增加模板值，把其余的挡在外面。</translation>
    </message>
    <message>
        <source>The floor writes 1 and the shadows need 1, so they also stop at the floor&apos;s edge.</source>
        <translation>地板写入 1，而阴影要求值为 1，所以阴影也不会超出地板的边缘。</translation>
    </message>
    <message>
        <source>A shadow that blends twice</source>
        <translation>混合了两次的阴影</translation>
    </message>
    <message>
        <source>A flattened object lies on itself, and each layer darkens the floor again.</source>
        <translation>压扁的物体与自身重叠，每一层都让地板再暗一次。</translation>
    </message>
    <message>
        <source>Set the shadow&apos;s stencil operation for a pass to INCR, and each pixel is darkened once.</source>
        <translation>把阴影在测试通过时的模板操作设为 INCR，每个像素就只变暗一次。</translation>
    </message>
    <message>
        <source>Additive particles</source>
        <translation>加法混合的粒子</translation>
    </message>
    <message>
        <source>Light only adds up, so hundreds of particles need no sorting.</source>
        <translation>光只会累加，所以几百个粒子也不必排序。</translation>
    </message>
    <message>
        <source>The particles test depth, so the planet hides them, but they do not write it. Switch their depth writes on to see their square corners.</source>
        <translation>粒子做深度测试，所以会被行星挡住，但它们不写入深度。开启深度写入，就能看到它们方形的边角。</translation>
    </message>
    <message>
        <source>Foliage by alpha test</source>
        <translation>用 Alpha 测试画枝叶</translation>
    </message>
    <message>
        <source>Each leaf is a rectangle, and the shader discards it wherever alpha is below 0.5.</source>
        <translation>每片叶子都是一个矩形，Alpha 低于 0.5 的地方被着色器丢弃。</translation>
    </message>
    <message>
        <source>A fragment is kept or discarded whole, so the leaves have jagged edges even with four samples. Zoom in to see them.</source>
        <translation>片段要么整个保留，要么整个丢弃，所以即使有四个样本，叶子边缘仍有锯齿。放大就能看到。</translation>
    </message>
    <message>
        <source>Foliage by alpha-to-coverage</source>
        <translation>用 Alpha to Coverage 画枝叶</translation>
    </message>
    <message>
        <source>Alpha decides how many of a pixel&apos;s four samples a leaf covers.</source>
        <translation>Alpha 决定叶子覆盖像素四个样本中的几个。</translation>
    </message>
    <message>
        <source>The edges are smooth, with no blending and no sorting. Each GPU maker chooses which samples are kept, so the CPU and the GPU may differ along them.</source>
        <translation>不混合、不排序，边缘也很平滑。保留哪些样本由各 GPU 厂商决定，所以 CPU 和 GPU 在边缘处可能不一致。</translation>
    </message>
</context>
<context>
    <name>GalleryNames</name>
    <message>
        <source>additive</source>
        <extracomment>A state for additive blending.</extracomment>
        <translation>加法混合</translation>
    </message>
    <message>
        <source>backdrop</source>
        <extracomment>A state for the background, with no depth test.</extracomment>
        <translation>背景</translation>
    </message>
    <message>
        <source>ball</source>
        <translation>球</translation>
    </message>
    <message>
        <source>ball&apos;s reflection</source>
        <translation>球的倒影</translation>
    </message>
    <message>
        <source>ball&apos;s shadow</source>
        <translation>球的阴影</translation>
    </message>
    <message>
        <source>base</source>
        <extracomment>The slab that a 3D scene stands on.</extracomment>
        <translation>底座</translation>
    </message>
    <message>
        <source>blue</source>
        <translation>蓝色</translation>
    </message>
    <message>
        <source>blue triangle</source>
        <translation>蓝色三角形</translation>
    </message>
    <message>
        <source>clouds</source>
        <extracomment>Glowing clouds in a galaxy.</extracomment>
        <translation>星云</translation>
    </message>
    <message>
        <source>cone</source>
        <translation>圆锥</translation>
    </message>
    <message>
        <source>cone&apos;s reflection</source>
        <translation>圆锥的倒影</translation>
    </message>
    <message>
        <source>cones</source>
        <translation>圆锥组</translation>
    </message>
    <message>
        <source>core</source>
        <extracomment>The bright centre of a galaxy.</extracomment>
        <translation>核心</translation>
    </message>
    <message>
        <source>dashboard</source>
        <extracomment>The bar at the bottom of a game&apos;s interface.</extracomment>
        <translation>仪表栏</translation>
    </message>
    <message>
        <source>decal</source>
        <extracomment>A state for a picture laid flat on a surface.</extracomment>
        <translation>贴花</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>far glass</source>
        <translation>远处玻璃</translation>
    </message>
    <message>
        <source>floor</source>
        <translation>地板</translation>
    </message>
    <message>
        <source>foliage</source>
        <translation>枝叶</translation>
    </message>
    <message>
        <source>gem</source>
        <translation>宝石</translation>
    </message>
    <message>
        <source>glass</source>
        <translation>玻璃</translation>
    </message>
    <message>
        <source>health bar</source>
        <translation>血条</translation>
    </message>
    <message>
        <source>inventory</source>
        <extracomment>The items that a game&apos;s player carries.</extracomment>
        <translation>物品栏</translation>
    </message>
    <message>
        <source>keep</source>
        <extracomment>A state that keeps the destination.</extracomment>
        <translation>保留</translation>
    </message>
    <message>
        <source>lake</source>
        <translation>湖</translation>
    </message>
    <message>
        <source>leaves</source>
        <translation>叶子</translation>
    </message>
    <message>
        <source>left source</source>
        <extracomment>A source rectangle on the left.</extracomment>
        <translation>左侧的源</translation>
    </message>
    <message>
        <source>map</source>
        <extracomment>The small map in a game&apos;s interface.</extracomment>
        <translation>地图</translation>
    </message>
    <message>
        <source>masked</source>
        <extracomment>A state that draws through a stencil mask.</extracomment>
        <translation>有遮罩</translation>
    </message>
    <message>
        <source>middle glass</source>
        <translation>中间玻璃</translation>
    </message>
    <message>
        <source>mirror</source>
        <translation>镜子</translation>
    </message>
    <message>
        <source>mirror mask</source>
        <translation>镜子遮罩</translation>
    </message>
    <message>
        <source>mountains</source>
        <translation>群山</translation>
    </message>
    <message>
        <source>near glass</source>
        <translation>近处玻璃</translation>
    </message>
    <message>
        <source>new scene</source>
        <translation>新场景</translation>
    </message>
    <message>
        <source>old scene</source>
        <translation>旧场景</translation>
    </message>
    <message>
        <source>only on 0</source>
        <extracomment>A state that draws only where the stencil value is 0.</extracomment>
        <translation>仅在 0 处</translation>
    </message>
    <message>
        <source>only on 1</source>
        <extracomment>A state that draws only where the stencil value is 1.</extracomment>
        <translation>仅在 1 处</translation>
    </message>
    <message>
        <source>outline</source>
        <translation>描边</translation>
    </message>
    <message>
        <source>over</source>
        <extracomment>A state: the source is blended over the destination.</extracomment>
        <translation>叠放</translation>
    </message>
    <message>
        <source>pillars</source>
        <translation>柱子</translation>
    </message>
    <message>
        <source>planet</source>
        <translation>行星</translation>
    </message>
    <message>
        <source>pot</source>
        <extracomment>A flowerpot.</extracomment>
        <translation>花盆</translation>
    </message>
    <message>
        <source>red</source>
        <translation>红色</translation>
    </message>
    <message>
        <source>red triangle</source>
        <translation>红色三角形</translation>
    </message>
    <message>
        <source>reflection</source>
        <translation>倒影</translation>
    </message>
    <message>
        <source>reverse subtract</source>
        <translation>反向相减</translation>
    </message>
    <message>
        <source>right source</source>
        <extracomment>A source rectangle on the right.</extracomment>
        <translation>右侧的源</translation>
    </message>
    <message>
        <source>ring</source>
        <extracomment>A torus.</extracomment>
        <translation>圆环</translation>
    </message>
    <message>
        <source>ring&apos;s reflection</source>
        <translation>圆环的倒影</translation>
    </message>
    <message>
        <source>ring&apos;s shadow</source>
        <translation>圆环的阴影</translation>
    </message>
    <message>
        <source>rug</source>
        <translation>地毯</translation>
    </message>
    <message>
        <source>shadow</source>
        <translation>阴影</translation>
    </message>
    <message>
        <source>sky</source>
        <translation>天空</translation>
    </message>
    <message>
        <source>soft shadow</source>
        <translation>软阴影</translation>
    </message>
    <message>
        <source>soft shadows</source>
        <translation>软阴影组</translation>
    </message>
    <message>
        <source>source</source>
        <translation>源</translation>
    </message>
    <message>
        <source>sparks</source>
        <translation>火花</translation>
    </message>
    <message>
        <source>stands</source>
        <extracomment>The feet that hold panes of glass upright.</extracomment>
        <translation>支架</translation>
    </message>
    <message>
        <source>subtract</source>
        <translation>相减</translation>
    </message>
    <message>
        <source>sun</source>
        <translation>太阳</translation>
    </message>
    <message>
        <source>tower</source>
        <extracomment>Two stacked blocks.</extracomment>
        <translation>塔</translation>
    </message>
    <message>
        <source>tower&apos;s shadow</source>
        <translation>塔的阴影</translation>
    </message>
    <message>
        <source>unmasked</source>
        <extracomment>A state that ignores the stencil mask.</extracomment>
        <translation>无遮罩</translation>
    </message>
    <message>
        <source>wall</source>
        <translation>墙</translation>
    </message>
    <message>
        <source>wipe</source>
        <extracomment>The moving edge of a wipe transition.</extracomment>
        <translation>划像</translation>
    </message>
    <message>
        <source>write 1</source>
        <extracomment>A state that writes 1 into the stencil buffer.</extracomment>
        <translation>写入 1</translation>
    </message>
</context>
<context>
    <name>GalleryPage</name>
    <message>
        <source>From the lecture</source>
        <translation>课堂示例</translation>
    </message>
    <message>
        <source>In 3D</source>
        <translation>三维示例</translation>
    </message>
</context>
<context>
    <name>GlossarySheet</name>
    <message>
        <source>Glossary</source>
        <translation>术语表</translation>
    </message>
    <message>
        <source>All terms</source>
        <translation>全部术语</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Search the glossary</source>
        <translation>搜索术语表</translation>
    </message>
    <message>
        <source>No term matches.</source>
        <translation>没有匹配的术语。</translation>
    </message>
</context>
<context>
    <name>Gpu</name>
    <message>
        <source>This computer does not offer OpenGL 3.3.</source>
        <translation>这台计算机不支持 OpenGL 3.3。</translation>
    </message>
    <message>
        <source>This GPU cannot render to these targets.</source>
        <translation>此 GPU 无法渲染到这些渲染目标。</translation>
    </message>
    <message>
        <source>This GPU has no depth bounds test.</source>
        <translation>此 GPU 不支持深度边界测试。</translation>
    </message>
    <message>
        <source>This GPU cannot give each target its own blend equation.</source>
        <translation>此 GPU 无法让每个渲染目标使用各自的混合方程。</translation>
    </message>
    <message>
        <source>This GPU cannot clamp the depth bias.</source>
        <translation>此 GPU 无法钳制深度偏移。</translation>
    </message>
    <message>
        <source>OpenGL has no alpha-to-coverage while target 0 is an integer format.</source>
        <translation>渲染目标 0 为整数格式时，OpenGL 不支持 Alpha to Coverage。</translation>
    </message>
    <message>
        <source>This GPU cannot take a coverage mask from the shader.</source>
        <translation>此 GPU 无法接收着色器输出的覆盖率掩码。</translation>
    </message>
    <message>
        <source>This GPU&apos;s driver refused a shader.</source>
        <translation>此 GPU 的驱动程序拒绝了一个着色器。</translation>
    </message>
    <message>
        <source>This GPU has too little memory for these buffers.</source>
        <translation>此 GPU 的显存不足以容纳这些缓冲。</translation>
    </message>
    <message>
        <source>This GPU&apos;s targets have at most %1 pixels a side.</source>
        <translation>此 GPU 的渲染目标边长最多为 %1 像素。</translation>
    </message>
    <message>
        <source>This GPU cannot render with %1 samples a pixel.</source>
        <translation>此 GPU 无法以每像素 %1 个样本渲染。</translation>
    </message>
    <message>
        <source>This GPU cannot render to %1 with these targets and samples.</source>
        <translation>在这样的渲染目标和样本数下，此 GPU 无法渲染到 %1。</translation>
    </message>
    <message>
        <source>This GPU does not place its samples in Direct3D&apos;s standard pattern.</source>
        <translation>此 GPU 的样本位置不符合 Direct3D 的标准图案。</translation>
    </message>
    <message>
        <source>There is no display with OpenGL 3.3 to render on.</source>
        <translation>没有支持 OpenGL 3.3 的显示环境可供渲染。</translation>
    </message>
</context>
<context>
    <name>HistoryPanel</name>
    <message>
        <source>Fragment</source>
        <translation>片段</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>发生了什么</translation>
    </message>
    <message>
        <source>Colour after</source>
        <translation>之后的颜色</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>模板</translation>
    </message>
    <message>
        <source>Final colour</source>
        <translation>最终颜色</translation>
    </message>
</context>
<context>
    <name>Keyboard</name>
    <message>
        <source>Reveal, or step on</source>
        <translation>揭晓，或前进一步</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>后退一步</translation>
    </message>
    <message>
        <source>Next or previous draw</source>
        <translation>下一个或上一个绘制</translation>
    </message>
    <message>
        <source>Next or previous example</source>
        <translation>下一个或上一个示例</translation>
    </message>
    <message>
        <source>First or last example</source>
        <translation>第一个或最后一个示例</translation>
    </message>
    <message>
        <source>What if a setting were different?</source>
        <translation>如果设置不同会怎样？</translation>
    </message>
    <message>
        <source>Hide or show results</source>
        <translation>隐藏或显示结果</translation>
    </message>
    <message>
        <source>Blank the screen</source>
        <translation>黑屏</translation>
    </message>
    <message>
        <source>Motion on or off</source>
        <translation>打开或关闭动画</translation>
    </message>
    <message>
        <source>Stop presenting; F5 goes on from the same place</source>
        <translation>结束演示；按 F5 可从原处继续</translation>
    </message>
</context>
<context>
    <name>LectureButton</name>
    <message>
        <source>Present the lecture</source>
        <translation>演示整堂课</translation>
    </message>
</context>
<context>
    <name>LessonCard</name>
    <message>
        <source>Finished</source>
        <extracomment>A lesson whose steps are all done.</extracomment>
        <translation>已完成</translation>
    </message>
</context>
<context>
    <name>LessonCheck</name>
    <message>
        <source>The glossary has no term “%1”.</source>
        <translation>术语表中没有术语“%1”。</translation>
    </message>
    <message>
        <source>The term “%1” is not translated.</source>
        <translation>术语“%1”尚未翻译。</translation>
    </message>
    <message>
        <source>The step&apos;s scene has no value for {%1}.</source>
        <translation>这一步的场景中没有 {%1} 对应的值。</translation>
    </message>
    <message>
        <source>{%1} would give the answer away. Move it under “### why”.</source>
        <extracomment>Keep “### why”: the file must spell it so.</extracomment>
        <translation>{%1} 会泄露答案。请把它移到“### why”下面。</translation>
    </message>
    <message>
        <source>This step has no text.</source>
        <translation>这一步没有文字。</translation>
    </message>
    <message>
        <source>This step needs at least %1 choices under “### choices”.</source>
        <extracomment>Keep “### choices”: the file must spell it so.</extracomment>
        <translation>这一步的“### choices”下面至少需要 %1 个选项。</translation>
    </message>
    <message>
        <source>Only a step that asks for a “choice” can list choices.</source>
        <extracomment>Keep “choice”: the file must spell it so.</extracomment>
        <translation>只有提问类型为“choice”的步骤才能列出选项。</translation>
    </message>
    <message>
        <source>Two states of one scene are both called “%1”.</source>
        <translation>同一场景中有两个状态都叫“%1”。</translation>
    </message>
    <message>
        <source>No step has a draw or a state named “%1”.</source>
        <translation>没有哪一步含有名为“%1”的绘制或状态。</translation>
    </message>
    <message>
        <source>This step&apos;s hints, choices or explanation differ in number from the English.</source>
        <translation>这一步的提示、选项或讲解的数量与英文版不同。</translation>
    </message>
    <message>
        <source>The placeholders here are %1, but the English has %2.</source>
        <extracomment>%1 and %2 are lists of names in braces.</extracomment>
        <translation>这里的占位符是 %1，而英文版是 %2。</translation>
    </message>
    <message>
        <source>The mark %1 is opened and never closed.</source>
        <translation>标记 %1 没有闭合。</translation>
    </message>
    <message>
        <source>The step “%1” has no section in this file.</source>
        <translation>本文件中没有步骤“%1”对应的小节。</translation>
    </message>
    <message>
        <source>lesson.json has no step “%1”.</source>
        <translation>lesson.json 中没有步骤“%1”。</translation>
    </message>
    <message>
        <source>The name “%1” is not translated.</source>
        <translation>名称“%1”尚未翻译。</translation>
    </message>
    <message>
        <source>The file does not say which English text it translates. If it follows en.md as it is now, start it with: %1</source>
        <translation>文件没有注明译自哪一版英文。如果它对应当前的 en.md，请在开头加上：%1</translation>
    </message>
    <message>
        <source>en.md has changed since this translation was made. Bring it up to date, then change this line to: %1</source>
        <translation>翻译之后 en.md 又有改动。请更新译文，再把这一行改为：%1</translation>
    </message>
    <message>
        <source>“%1” lies outside the lesson&apos;s folder. A lesson can use only its own files.</source>
        <translation>“%1”在课程文件夹之外。课程只能使用自己的文件。</translation>
    </message>
    <message>
        <source>“%1” is not an ordinary file.</source>
        <translation>“%1”不是普通文件。</translation>
    </message>
    <message>
        <source>The folder has no text. It needs at least one of these files: %1</source>
        <extracomment>%1 is a list of file names.</extracomment>
        <translation>文件夹中没有课文。至少需要下列文件之一：%1</translation>
    </message>
    <message>
        <source>An id is made of the small letters a to z, digits and hyphens.</source>
        <translation>id 只能由小写字母 a 到 z、数字和连字符组成。</translation>
    </message>
    <message>
        <source>An earlier step has the id “%1” already.</source>
        <translation>前面已有步骤使用了 id“%1”。</translation>
    </message>
    <message>
        <source>A lesson needs at least one step.</source>
        <translation>课程至少需要一个步骤。</translation>
    </message>
    <message>
        <source>The scene “%1” cannot be used.</source>
        <translation>场景“%1”无法使用。</translation>
    </message>
    <message>
        <source>The step&apos;s scene has no draw named “%1”.</source>
        <translation>这一步的场景中没有名为“%1”的绘制。</translation>
    </message>
    <message>
        <source>The step&apos;s scene has no target %1.</source>
        <translation>这一步的场景中没有渲染目标 %1。</translation>
    </message>
    <message>
        <source>The step&apos;s scene has no depth-stencil buffer.</source>
        <translation>这一步的场景中没有深度模板缓冲。</translation>
    </message>
    <message>
        <source>A goal needs a value to reach, such as “color”, or buffers to “match”.</source>
        <extracomment>Keep the words in quotation marks: the file must spell them so.</extracomment>
        <translation>任务需要一个要达到的值（如“color”），或用“match”列出要匹配的缓冲。</translation>
    </message>
    <message>
        <source>The scene gives no answer to this question. Check that the buffer exists, and that what happens at the pixel is among the choices.</source>
        <translation>场景给不出这个问题的答案。请确认缓冲存在，且该像素上发生的情况包含在选项中。</translation>
    </message>
    <message>
        <source>The goal holds before the student has changed anything.</source>
        <translation>学生还没做任何修改，任务就已经达成了。</translation>
    </message>
    <message>
        <source>The solution does not meet the goal, or uses state that Direct3D rejects.</source>
        <translation>解法没有达成任务，或使用了 Direct3D 不接受的状态。</translation>
    </message>
    <message>
        <source>The solution needs “%1”, which the step does not list under “edit” or “show”.</source>
        <extracomment>Keep “edit” and “show”: the file must spell them so.</extracomment>
        <translation>解法需要“%1”，但这一步的“edit”或“show”中没有列出它。</translation>
    </message>
    <message>
        <source>The file must start with its title, after “# ”.</source>
        <translation>文件必须以标题开头，标题写在“# ”之后。</translation>
    </message>
    <message>
        <source>A step&apos;s heading has the form “## id: Title”.</source>
        <translation>步骤标题的格式是“## id: 标题”。</translation>
    </message>
    <message>
        <source>“%1” has a section already.</source>
        <translation>“%1”已经有对应的小节了。</translation>
    </message>
    <message>
        <source>Only “### hint”, “### choices” and “### why” may stand here, inside a step.</source>
        <extracomment>Keep the three headings in English: the file must spell them so.</extracomment>
        <translation>这里只能写“### hint”“### choices”和“### why”，且必须位于某个步骤之内。</translation>
    </message>
    <message>
        <source>Each choice starts with “- ”.</source>
        <translation>每个选项都以“- ”开头。</translation>
    </message>
    <message>
        <source>A name has the form “- name in the scene: name to show”.</source>
        <translation>名称的格式是“- 场景中的名称: 显示的名称”。</translation>
    </message>
    <message>
        <source>The file has more sections than the limit of %1.</source>
        <translation>文件的小节数超过 %1 的上限。</translation>
    </message>
    <message>
        <source>The lesson&apos;s scenes need more memory than there is.</source>
        <translation>本课的场景所需的内存超出了可用内存。</translation>
    </message>
</context>
<context>
    <name>LessonColumn</name>
    <message>
        <source>All lessons</source>
        <translation>全部课程</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>术语表</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>上一步</translation>
    </message>
    <message>
        <source>Open in Workbench</source>
        <translation>在工作台中打开</translation>
    </message>
    <message>
        <source>Next lesson</source>
        <translation>下一课</translation>
    </message>
    <message>
        <source>Skip</source>
        <extracomment>Goes on without doing this step&apos;s task.</extracomment>
        <translation>跳过</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一步</translation>
    </message>
</context>
<context>
    <name>LessonEnd</name>
    <message>
        <source>Lesson finished</source>
        <translation>本课已完成</translation>
    </message>
    <message>
        <source>Steps still to do: %1</source>
        <translation>还有 %1 步未完成</translation>
    </message>
    <message>
        <source>Go to Practice</source>
        <translation>去练习</translation>
    </message>
    <message>
        <source>Go to the first step still to do</source>
        <translation>转到第一个未完成的步骤</translation>
    </message>
</context>
<context>
    <name>LessonFields</name>
    <message>
        <source>Check</source>
        <extracomment>A verb: judge my answer.</extracomment>
        <translation>检查</translation>
    </message>
    <message>
        <source>Type a number in each field, such as 0.25, 1/4 or 25%.</source>
        <translation>请在每个框中输入一个数，如 0.25、1/4 或 25%。</translation>
    </message>
</context>
<context>
    <name>LessonGivens</name>
    <message>
        <source>About to happen at the marked pixel</source>
        <translation>标记的像素上即将发生</translation>
    </message>
</context>
<context>
    <name>LessonStage</name>
    <message>
        <source>Draws, first to last</source>
        <translation>绘制（从先到后）</translation>
    </message>
</context>
<context>
    <name>LessonTask</name>
    <message>
        <source>Quiz: %1</source>
        <extracomment>%1 is the title of a step in a lesson&apos;s closing quiz.</extracomment>
        <translation>测验：%1</translation>
    </message>
    <message>
        <source>The picture should look like this.</source>
        <translation>画面应该是这样的。</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>提示</translation>
    </message>
    <message>
        <source>Show a hint</source>
        <translation>显示提示</translation>
    </message>
    <message>
        <source>Another hint</source>
        <translation>再给个提示</translation>
    </message>
    <message>
        <source>Show a solution</source>
        <translation>显示解法</translation>
    </message>
    <message>
        <source>Start this step again</source>
        <translation>重做这一步</translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>Direct3D rejects its state</source>
        <translation>Direct3D 不接受它的状态</translation>
    </message>
    <message>
        <source>It misses the pixel</source>
        <extracomment>&quot;It&quot; is a fragment, here and in the answers that follow.</extracomment>
        <translation>没有覆盖该像素</translation>
    </message>
    <message>
        <source>It is clipped away</source>
        <translation>被裁切掉</translation>
    </message>
    <message>
        <source>It is culled</source>
        <translation>被剔除</translation>
    </message>
    <message>
        <source>The scissor test stops it</source>
        <translation>被裁剪测试拦下</translation>
    </message>
    <message>
        <source>It is dropped before the tests</source>
        <translation>在测试之前就被丢弃</translation>
    </message>
    <message>
        <source>The depth bounds test stops it</source>
        <translation>被深度边界测试拦下</translation>
    </message>
    <message>
        <source>The stencil test stops it</source>
        <translation>被模板测试拦下</translation>
    </message>
    <message>
        <source>The depth test stops it</source>
        <translation>被深度测试拦下</translation>
    </message>
    <message>
        <source>It passes, and is written</source>
        <translation>通过测试并写入</translation>
    </message>
    <message>
        <source>Samples</source>
        <extracomment>The label of a field for a number of samples.</extracomment>
        <translation>样本数</translation>
    </message>
    <message>
        <source>Red</source>
        <extracomment>The labels of fields for a colour&apos;s channels, a depth and a stencil value.</extracomment>
        <translation>红</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>绿</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>蓝</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>模板值</translation>
    </message>
    <message>
        <source>The pixel holds</source>
        <extracomment>A heading above what a pixel&apos;s buffers hold.</extracomment>
        <translation>像素中存着</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Second colour</source>
        <extracomment>The shader&apos;s second output, in dual-source blending.</extracomment>
        <translation>第二颜色</translation>
    </message>
    <message>
        <source>Reference</source>
        <extracomment>The stencil reference.</extracomment>
        <translation>参考值</translation>
    </message>
</context>
<context>
    <name>MainMenu</name>
    <message>
        <source>New scene</source>
        <translation>新建场景</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>打开…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>另存为…</translation>
    </message>
    <message>
        <source>Worksheets and Moodle questions…</source>
        <translation>习题卷与 Moodle 题目…</translation>
    </message>
    <message>
        <source>Hide results</source>
        <translation>隐藏结果</translation>
    </message>
    <message>
        <source>Theme, text size and names…</source>
        <translation>外观、字号与名称…</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>键盘快捷键</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>Check this computer…</source>
        <translation>检查这台电脑…</translation>
    </message>
    <message>
        <source>Present the lecture</source>
        <translation>演示整堂课</translation>
    </message>
</context>
<context>
    <name>Messages</name>
    <message>
        <source>Open it to mend it</source>
        <translation>打开并修正</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Save your changes first?</source>
        <translation>要先保存修改吗？</translation>
    </message>
    <message>
        <source>The scene in the workbench has changes that are not saved.</source>
        <translation>工作台中的场景有尚未保存的修改。</translation>
    </message>
    <message>
        <source>Discard the changes</source>
        <translation>放弃修改</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>保存</translation>
    </message>
    <message>
        <source>Restore your unsaved work?</source>
        <translation>要恢复未保存的内容吗？</translation>
    </message>
    <message>
        <source>Fragstack was closed before a scene was saved.</source>
        <translation>Fragstack 关闭时，有一个场景尚未保存。</translation>
    </message>
    <message>
        <source>Fragstack was closed before the scene “%1” was saved.</source>
        <translation>Fragstack 关闭时，场景“%1”尚未保存。</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
</context>
<context>
    <name>NameSheet</name>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
</context>
<context>
    <name>PictureButton</name>
    <message>
        <source>Copy or save as a picture</source>
        <translation>复制或保存为图片</translation>
    </message>
    <message>
        <source>Copy the picture</source>
        <translation>复制图片</translation>
    </message>
    <message>
        <source>Save the picture…</source>
        <translation>保存图片…</translation>
    </message>
    <message>
        <source>Save the picture</source>
        <translation>保存图片</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG 图片 (*.png)</translation>
    </message>
    <message>
        <source>Save all steps as pictures…</source>
        <translation>将所有步骤保存为图片…</translation>
    </message>
    <message>
        <source>Save all steps as one PDF…</source>
        <translation>将所有步骤保存为一个 PDF…</translation>
    </message>
    <message>
        <source>Save all steps</source>
        <translation>保存所有步骤</translation>
    </message>
</context>
<context>
    <name>PipelineDiagram</name>
    <message>
        <source>Input assembler</source>
        <translation>输入装配</translation>
    </message>
    <message>
        <source>Vertex shader</source>
        <translation>顶点着色器</translation>
    </message>
    <message>
        <source>Rasterizer</source>
        <translation>光栅化</translation>
    </message>
    <message>
        <source>Pixel shader</source>
        <translation>像素着色器</translation>
    </message>
    <message>
        <source>Output merger</source>
        <translation>输出合并阶段</translation>
    </message>
    <message>
        <source>Reads the vertices from memory, and groups them into triangles.</source>
        <translation>从内存读取顶点，把它们组装成三角形。</translation>
    </message>
    <message>
        <source>Your program. It moves each vertex to its place on the screen.</source>
        <translation>你写的程序。它把每个顶点移到屏幕上相应的位置。</translation>
    </message>
    <message>
        <source>Finds the pixels that each triangle covers, and makes a fragment for each.</source>
        <translation>找出每个三角形覆盖的像素，为每个像素生成一个片段。</translation>
    </message>
    <message>
        <source>Your program. It works out the colour of each fragment.</source>
        <translation>你写的程序。它算出每个片段的颜色。</translation>
    </message>
    <message>
        <source>Decides whether each fragment counts, and merges it into the picture.</source>
        <translation>决定每个片段的去留，并把它合并到画面中。</translation>
    </message>
    <message>
        <source>What the output merger looks at</source>
        <translation>输出合并阶段要看什么</translation>
    </message>
    <message>
        <source>From the GPU to the monitor</source>
        <translation>从 GPU 到显示器</translation>
    </message>
    <message>
        <source>The pipeline</source>
        <translation>管线</translation>
    </message>
    <message>
        <source>The fragment</source>
        <translation>片段</translation>
    </message>
    <message>
        <source>Render target</source>
        <translation>渲染目标</translation>
    </message>
    <message>
        <source>Pipeline state</source>
        <translation>管线状态</translation>
    </message>
    <message>
        <source>Depth-stencil buffer</source>
        <translation>深度模板缓冲</translation>
    </message>
    <message>
        <source>Back buffer</source>
        <translation>后缓冲</translation>
    </message>
    <message>
        <source>swap</source>
        <extracomment>The front and back buffers trade roles.</extracomment>
        <translation>交换</translation>
    </message>
    <message>
        <source>Front buffer</source>
        <translation>前缓冲</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>显示器</translation>
    </message>
</context>
<context>
    <name>PixelNumbers</name>
    <message>
        <source>Colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>模板</translation>
    </message>
</context>
<context>
    <name>PixelResult</name>
    <message>
        <source>Live on the GPU</source>
        <translation>GPU 实时画面</translation>
    </message>
    <message>
        <source>Drawn by the CPU</source>
        <translation>由 CPU 绘制</translation>
    </message>
</context>
<context>
    <name>PixelTabs</name>
    <message>
        <source>History</source>
        <translation>历史</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>样本</translation>
    </message>
    <message>
        <source>Side view</source>
        <translation>侧视图</translation>
    </message>
</context>
<context>
    <name>PracticePage</name>
    <message>
        <source>Dismiss</source>
        <translation>知道了</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>题目</translation>
    </message>
    <message>
        <source>Worked steps</source>
        <translation>解题步骤</translation>
    </message>
    <message>
        <source>What to practise</source>
        <translation>练习内容</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>PracticeResetSheet</name>
    <message>
        <source>Reset your practice?</source>
        <translation>要重置练习记录吗？</translation>
    </message>
    <message>
        <source>Your scores and your list of slips will be erased. Your place in the lessons stays.</source>
        <translation>你的成绩和错题列表将被清空，课程进度不受影响。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>重置</translation>
    </message>
</context>
<context>
    <name>PreferencesSheet</name>
    <message>
        <source>Theme, text size and names</source>
        <translation>外观、字号与名称</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>外观</translation>
    </message>
    <message>
        <source>Light</source>
        <extracomment>Themes.</extracomment>
        <translation>浅色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>字号</translation>
    </message>
    <message>
        <source>Text grows only as far as the window has room for it.</source>
        <translation>文字最多放大到窗口容得下为止。</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Factors, functions and formats are shown in this API&apos;s words. The rules stay Direct3D&apos;s.</source>
        <translation>因子、函数和格式按这个 API 的叫法显示，规则仍以 Direct3D 为准。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Show each step with motion</source>
        <translation>用动画显示每个步骤</translation>
    </message>
</context>
<context>
    <name>PresenterBar</name>
    <message>
        <source>What if? (W)</source>
        <extracomment>W is a key.</extracomment>
        <translation>改改看（W）</translation>
    </message>
    <message>
        <source>Show results (H)</source>
        <extracomment>H is a key.</extracomment>
        <translation>显示结果（H）</translation>
    </message>
    <message>
        <source>Hide results (H)</source>
        <translation>隐藏结果（H）</translation>
    </message>
    <message>
        <source>Keys (F1)</source>
        <translation>按键（F1）</translation>
    </message>
    <message>
        <source>Back</source>
        <extracomment>One step back.</extracomment>
        <translation>后退</translation>
    </message>
    <message>
        <source>End</source>
        <extracomment>The last step, which shows what the pixel finally holds.</extracomment>
        <translation>结束</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>Stop presenting</source>
        <translation>结束演示</translation>
    </message>
</context>
<context>
    <name>PresenterKeyList</name>
    <message>
        <source>Presenting</source>
        <translation>演示时</translation>
    </message>
</context>
<context>
    <name>PresenterKeys</name>
    <message>
        <source>Motion is on</source>
        <translation>已打开动画</translation>
    </message>
    <message>
        <source>Motion is off</source>
        <translation>已关闭动画</translation>
    </message>
</context>
<context>
    <name>PresenterPage</name>
    <message>
        <source>Before</source>
        <extracomment>The result before and after a setting was changed.</extracomment>
        <translation>更改前</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>更改后</translation>
    </message>
</context>
<context>
    <name>ProgressLine</name>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
</context>
<context>
    <name>Prompts</name>
    <message>
        <source>One pixel starts with these values.</source>
        <translation>一个像素的初始值如下。</translation>
    </message>
    <message>
        <source>Every pixel also starts with this value.</source>
        <translation>每个像素还有如下初始值。</translation>
    </message>
    <message>
        <source>The target is %1 × %2 pixels, with (0, 0) at the top left. Every pixel starts with these values.</source>
        <extracomment>%1 is the width and %2 the height.</extracomment>
        <translation>渲染目标为 %1 × %2 像素，左上角是 (0, 0)。每个像素的初始值如下。</translation>
    </message>
    <message>
        <source>One pixel has %1 samples, numbered from 0. Each starts with these values.</source>
        <translation>一个像素有 %1 个样本，从 0 开始编号。每个样本的初始值如下。</translation>
    </message>
    <message>
        <source>Buffer</source>
        <translation>缓冲</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Target %1</source>
        <translation>渲染目标 %1</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>模板</translation>
    </message>
    <message>
        <source>8 bits</source>
        <translation>8 位</translation>
    </message>
    <message>
        <source>The target is %1 × %2 pixels, and its 8-bit stencil buffer starts as this grid.</source>
        <extracomment>%1 is the width and %2 the height.</extracomment>
        <translation>渲染目标为 %1 × %2 像素，其 8 位模板缓冲的初始值如下面的网格所示。</translation>
    </message>
    <message>
        <source>These fragments cover the pixel, and may be drawn in any order.</source>
        <translation>下列片段都覆盖该像素，可以按任意顺序绘制。</translation>
    </message>
    <message>
        <source>These fragments arrive one after another, in the order listed. Each covers only the samples that it lists.</source>
        <translation>下列片段按所列顺序依次到达，每个片段只覆盖为它列出的样本。</translation>
    </message>
    <message>
        <source>These rectangles are drawn one after another, in the order listed.</source>
        <translation>下列矩形按所列顺序依次绘制。</translation>
    </message>
    <message>
        <source>This fragment arrives.</source>
        <translation>现有如下片段到达。</translation>
    </message>
    <message>
        <source>These fragments arrive one after another, in the order listed.</source>
        <translation>下列片段按所列顺序依次到达。</translation>
    </message>
    <message>
        <source>One draw, %1, covers the whole target.</source>
        <extracomment>%1 is the draw&apos;s name. A draw is one draw call.</extracomment>
        <translation>有一次绘制 %1，覆盖整个渲染目标。</translation>
    </message>
    <message>
        <source>Draw</source>
        <extracomment>The heading of a column of names such as f1. A draw is one draw call.</extracomment>
        <translation>绘制</translation>
    </message>
    <message>
        <source>Fragment</source>
        <translation>片段</translation>
    </message>
    <message>
        <source>Output %1 (R, G, B, A)</source>
        <translation>输出 %1 (R, G, B, A)</translation>
    </message>
    <message>
        <source>Colour (R, G, B, A)</source>
        <translation>颜色 (R, G, B, A)</translation>
    </message>
    <message>
        <source>Columns (x)</source>
        <translation>列 (x)</translation>
    </message>
    <message>
        <source>Rows (y)</source>
        <translation>行 (y)</translation>
    </message>
    <message>
        <source>Samples (SV_Coverage)</source>
        <extracomment>Do not translate SV_Coverage.</extracomment>
        <translation>样本 (SV_Coverage)</translation>
    </message>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Fragments arrive in this order, all with the same state: %1.</source>
        <extracomment>%1 is a list of names, such as &quot;f1, f2&quot;.</extracomment>
        <translation>各片段的状态相同，按以下顺序到达：%1。</translation>
    </message>
    <message>
        <source>An sRGB target stores a linear value x as 1.055 · x^(1/2.4) − 0.055, or as 12.92 · x up to 0.0031. The shader&apos;s colours are linear.</source>
        <translation>sRGB 渲染目标把线性值 x 存为 1.055 · x^(1/2.4) − 0.055；x 不超过 0.0031 时则存为 12.92 · x。着色器输出的颜色是线性的。</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>线性值</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>存储值</translation>
    </message>
    <message>
        <source>8-bit code</source>
        <translation>8 位编码值</translation>
    </message>
    <message>
        <source>Names are as in %1. A test or a blend that is not listed is off, and a mask that is not listed lets everything through.</source>
        <extracomment>%1 is a graphics API, such as Direct3D.</extracomment>
        <translation>名称以 %1 为准。未列出的测试或混合均为关闭，未列出的掩码不屏蔽任何内容。</translation>
    </message>
    <message>
        <source>What colour does target %1 hold at the end?</source>
        <translation>渲染目标 %1 最终存的是什么颜色？</translation>
    </message>
    <message>
        <source>What colour does sample %1 hold at the end?</source>
        <translation>样本 %1 最终存的是什么颜色？</translation>
    </message>
    <message>
        <source>What colour does the pixel have once its samples are resolved?</source>
        <translation>各样本经过还原（Resolve）后，像素是什么颜色？</translation>
    </message>
    <message>
        <source>What colour and alpha does the pixel hold at the end?</source>
        <translation>像素最终存的颜色和 Alpha 是多少？</translation>
    </message>
    <message>
        <source>What colour does the pixel hold at the end?</source>
        <translation>像素最终存的是什么颜色？</translation>
    </message>
    <message>
        <source>The stencil buffer should end as this grid.</source>
        <translation>模板缓冲最终应如下面的网格所示。</translation>
    </message>
    <message>
        <source>The stencil value should end as %1.</source>
        <translation>模板值最终应为 %1。</translation>
    </message>
    <message>
        <source>The resolved colour should be %1.</source>
        <extracomment>%1 is a colour, such as (1, 0, 0).</extracomment>
        <translation>还原（Resolve）后的颜色应为 %1。</translation>
    </message>
    <message>
        <source>The pixel&apos;s colour should end as %1.</source>
        <translation>像素的颜色最终应为 %1。</translation>
    </message>
    <message>
        <source>What depth does the pixel hold at the end?</source>
        <translation>像素最终存的深度是多少？</translation>
    </message>
    <message>
        <source>What stencil value does the pixel hold at the end?</source>
        <translation>像素最终存的模板值是多少？</translation>
    </message>
    <message>
        <source>Which fragments pass every test as they arrive, and what stops the others?</source>
        <translation>哪些片段到达时能通过所有测试？其余的被什么拦下？</translation>
    </message>
    <message>
        <source>What depth does each pixel hold at the end?</source>
        <translation>每个像素最终存的深度是多少？</translation>
    </message>
    <message>
        <source>What stencil value does each pixel hold at the end?</source>
        <translation>每个像素最终存的模板值是多少？</translation>
    </message>
    <message>
        <source>%1 In what order should the fragments be drawn?</source>
        <extracomment>%1 is a whole sentence that states the goal.</extracomment>
        <translation>%1应按什么顺序绘制这些片段？</translation>
    </message>
    <message>
        <source>%1 Choose what goes in place of each “?”.</source>
        <extracomment>%1 is a whole sentence that states the goal.</extracomment>
        <translation>%1请为每个“?”选出合适的设置。</translation>
    </message>
    <message>
        <source>%1 One setting is wrong. Mend it.</source>
        <extracomment>%1 is a whole sentence that states the goal.</extracomment>
        <translation>%1有一项设置错了，请改正。</translation>
    </message>
    <message>
        <source>Stencil values are whole numbers from 0 to 255.</source>
        <translation>模板值是 0 到 255 的整数。</translation>
    </message>
    <message>
        <source>Depths run from 0 to 1. Three decimals are enough.</source>
        <translation>深度的范围是 0 到 1，保留三位小数即可。</translation>
    </message>
    <message>
        <source>Give each channel as a whole number.</source>
        <translation>各通道请填整数。</translation>
    </message>
    <message>
        <source>Give each channel as it is stored, on a scale where 1 is full strength. Two decimals are enough.</source>
        <translation>各通道请按存储的值填写，以 1 为最大强度，保留两位小数即可。</translation>
    </message>
    <message>
        <source>Give each channel as it is stored, on a scale where 255 is full strength. Whole numbers are enough.</source>
        <translation>各通道请按存储的值填写，以 255 为最大强度，取整数即可。</translation>
    </message>
</context>
<context>
    <name>QuestionBar</name>
    <message>
        <source>Topics</source>
        <translation>主题</translation>
    </message>
    <message>
        <source>%1 · back to an earlier slip</source>
        <extracomment>%1 is a topic and a level. The question gives another chance at a mistake.</extracomment>
        <translation>%1 · 错题重练</translation>
    </message>
    <message>
        <source>Copy this question&apos;s code</source>
        <translation>复制本题的题目码</translation>
    </message>
    <message>
        <source>Enter a code</source>
        <extracomment>A question&apos;s code, not program code.</extracomment>
        <translation>输入题目码</translation>
    </message>
</context>
<context>
    <name>QuestionCodeSheet</name>
    <message>
        <source>Open a question by its code</source>
        <translation>用题目码打开题目</translation>
    </message>
    <message>
        <source>A code gives the same question on every computer, so you can work on it with a friend or a teacher.</source>
        <translation>同一个题目码在任何计算机上都对应同一道题，方便你和同学或老师一起讨论。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>打开</translation>
    </message>
</context>
<context>
    <name>QuizNames</name>
    <message>
        <source>on</source>
        <extracomment>A switch in a table of settings.</extracomment>
        <translation>开</translation>
    </message>
    <message>
        <source>off</source>
        <translation>关</translation>
    </message>
    <message>
        <source>none</source>
        <extracomment>A write mask with no channel in it.</extracomment>
        <translation>无</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>模板</translation>
    </message>
    <message>
        <source>Blending</source>
        <translation>混合</translation>
    </message>
    <message>
        <source>Transparency</source>
        <translation>透明</translation>
    </message>
    <message>
        <source>Alpha channel</source>
        <translation>Alpha 通道</translation>
    </message>
    <message>
        <source>Formats</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Multisampling</source>
        <translation>多重采样</translation>
    </message>
    <message>
        <source>Several targets</source>
        <translation>多渲染目标</translation>
    </message>
    <message>
        <source>Take the fragments in turn. Put the fragment&apos;s depth on the left of the comparison and the stored depth on the right. A fragment that passes stores its colour, and its depth too if both the test and the write are on.</source>
        <translation>依次处理各个片段。比较时，片段的深度放在左边，已存深度放在右边。通过的片段会存入颜色；如果深度测试和深度写入都开启，还会存入深度。</translation>
    </message>
    <message>
        <source>Compare the reference, on the left, with the stored value, both through the read mask. Then exactly one operation runs: for a stencil fail, a depth fail or a pass. Only the bits in the write mask change.</source>
        <translation>参考值在左，已存值在右，两者都先经过读取掩码再比较。然后在模板失败、深度失败和通过这三种操作中，恰好执行一种。只有写入掩码中的位会改变。</translation>
    </message>
    <message>
        <source>Work one channel at a time. Multiply the fragment by the source factor and the stored colour by the destination factor, and combine the two with the operation. Taking the minimum or maximum uses no factors. A UNORM target clamps the result to between 0 and 1.</source>
        <translation>逐个通道计算。片段乘以源因子，已存颜色乘以目标因子，再用混合运算把两者合起来。取最小值或最大值时不使用因子。UNORM 渲染目标会把结果钳制到 0 到 1 之间。</translation>
    </message>
    <message>
        <source>Take the fragments in the order in which they are drawn, and run the depth test first. Only a fragment that passes is blended, with whatever the pixel holds at that moment.</source>
        <translation>按绘制顺序处理各个片段，先做深度测试。只有通过的片段才参与混合，混合的对象是像素当时存的颜色。</translation>
    </message>
    <message>
        <source>R, G and B use the colour&apos;s factors, and A uses the factors for alpha. A channel that is not in the write mask keeps its stored value.</source>
        <translation>R、G、B 使用颜色的因子，A 使用 Alpha 的因子。不在写入掩码中的通道保持已存值不变。</translation>
    </message>
    <message>
        <source>A UNORM target clamps the fragment to between 0 and 1 before the blend, and a float target does not. An sRGB target blends linear values, and encodes the result.</source>
        <translation>UNORM 渲染目标在混合之前把片段钳制到 0 到 1 之间，浮点渲染目标则不钳制。sRGB 渲染目标用线性值混合，再对结果编码。</translation>
    </message>
    <message>
        <source>Treat each sample as a pixel of its own. A fragment reaches the samples that it covers and that the sample mask allows. Resolving takes the mean of all the samples.</source>
        <translation>把每个样本当作独立的像素。片段只作用于被它覆盖、且采样掩码允许的样本。还原（Resolve）就是对所有样本取平均值。</translation>
    </message>
    <message>
        <source>Each target gets the shader output with its own number. It uses its own slot&apos;s settings only if IndependentBlendEnable is on; otherwise it uses all of slot 0&apos;s, write mask included.</source>
        <extracomment>Do not translate IndependentBlendEnable.</extracomment>
        <translation>每个渲染目标接收编号与它相同的着色器输出。只有开启 IndependentBlendEnable，它才使用自己槽位的设置；否则全部使用槽位 0 的设置，包括写入掩码。</translation>
    </message>
    <message>
        <source>Level %1</source>
        <extracomment>How hard a question is, from 1 to 3.</extracomment>
        <translation>难度 %1</translation>
    </message>
    <message>
        <source>Final colour</source>
        <translation>最终颜色</translation>
    </message>
    <message>
        <source>Final depth</source>
        <translation>最终深度</translation>
    </message>
    <message>
        <source>Final stencil value</source>
        <translation>最终模板值</translation>
    </message>
    <message>
        <source>Which fragments survive</source>
        <translation>哪些片段能通过</translation>
    </message>
    <message>
        <source>Put them in order</source>
        <translation>排出顺序</translation>
    </message>
    <message>
        <source>Fill in the grid</source>
        <translation>填写网格</translation>
    </message>
    <message>
        <source>Choose the state</source>
        <translation>选择状态</translation>
    </message>
    <message>
        <source>Mend the state</source>
        <translation>改正状态</translation>
    </message>
    <message>
        <source>%1, level %2: %3 (%4)</source>
        <extracomment>A question&apos;s title: its topic, its level from 1 to 3, its kind, and its code.</extracomment>
        <translation>%1，难度 %2：%3（%4）</translation>
    </message>
    <message>
        <source>Depth test</source>
        <translation>深度测试</translation>
    </message>
    <message>
        <source>Depth write</source>
        <translation>深度写入</translation>
    </message>
    <message>
        <source>Stencil test</source>
        <translation>模板测试</translation>
    </message>
    <message>
        <source>Stencil reference</source>
        <translation>模板参考值</translation>
    </message>
    <message>
        <source>Stencil read mask</source>
        <translation>模板读取掩码</translation>
    </message>
    <message>
        <source>Stencil write mask</source>
        <translation>模板写入掩码</translation>
    </message>
    <message>
        <source>On stencil fail</source>
        <extracomment>Names the stencil operation that runs when the stencil test fails.</extracomment>
        <translation>模板失败时</translation>
    </message>
    <message>
        <source>On depth fail</source>
        <extracomment>Names the stencil operation that runs when the depth test fails.</extracomment>
        <translation>深度失败时</translation>
    </message>
    <message>
        <source>On pass</source>
        <extracomment>Names the stencil operation that runs when the tests pass.</extracomment>
        <translation>通过时</translation>
    </message>
    <message>
        <source>Source factor</source>
        <translation>源因子</translation>
    </message>
    <message>
        <source>Destination factor</source>
        <translation>目标因子</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>运算</translation>
    </message>
    <message>
        <source>Source factor for alpha</source>
        <translation>Alpha 源因子</translation>
    </message>
    <message>
        <source>Destination factor for alpha</source>
        <translation>Alpha 目标因子</translation>
    </message>
    <message>
        <source>Operation for alpha</source>
        <translation>Alpha 运算</translation>
    </message>
    <message>
        <source>Colour write mask</source>
        <translation>颜色写入掩码</translation>
    </message>
    <message>
        <source>Sample mask</source>
        <translation>采样掩码</translation>
    </message>
    <message>
        <source>%1 in state %2</source>
        <extracomment>%1 is a setting, such as &quot;Depth test&quot;, and %2 a state&apos;s letter.</extracomment>
        <translation>状态 %2 的%1</translation>
    </message>
    <message>
        <source>Survives</source>
        <extracomment>Said of a fragment that passes every test.</extracomment>
        <translation>通过</translation>
    </message>
    <message>
        <source>Fails stencil</source>
        <extracomment>Said of a fragment that fails the stencil test. It goes on a small button.</extracomment>
        <translation>模板失败</translation>
    </message>
    <message>
        <source>Fails depth</source>
        <extracomment>Said of a fragment that fails the depth test. It goes on a small button.</extracomment>
        <translation>深度失败</translation>
    </message>
    <message>
        <source>The scene has no such buffer to ask about.</source>
        <translation>场景中没有这种缓冲，无法出题。</translation>
    </message>
    <message>
        <source>No fragment reaches the tests at this pixel. Follow another pixel.</source>
        <translation>这个像素上没有片段进入测试。请跟踪别的像素。</translation>
    </message>
    <message>
        <source>More than %1 fragments reach this pixel, which is too many to work by hand. Follow another pixel.</source>
        <translation>到达这个像素的片段超过 %1 个，太多了，不适合手算。请跟踪别的像素。</translation>
    </message>
    <message>
        <source>This pixel&apos;s result depends on its samples, or on more decimals than a question shows. Follow another pixel.</source>
        <translation>这个像素的结果因样本而异，或取决于比题目所显示更多的小数位数。请跟踪别的像素。</translation>
    </message>
</context>
<context>
    <name>ScenePopup</name>
    <message>
        <source>Scene and buffers</source>
        <translation>场景与缓冲</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
</context>
<context>
    <name>SettingNumbers</name>
    <message>
        <source>Pick a colour</source>
        <translation>选取颜色</translation>
    </message>
    <message>
        <source>%1, bit %2</source>
        <translation>%1，第 %2 位</translation>
    </message>
</context>
<context>
    <name>SettingRow</name>
    <message>
        <source>Custom</source>
        <extracomment>A state that is none of the presets.</extracomment>
        <translation>自定义</translation>
    </message>
</context>
<context>
    <name>Settings</name>
    <message>
        <source>x, y, width, height</source>
        <translation>x、y、宽、高</translation>
    </message>
    <message>
        <source>Writes this target</source>
        <translation>写入此渲染目标</translation>
    </message>
    <message>
        <source>This fragment only</source>
        <translation>仅限此片段</translation>
    </message>
    <message>
        <source>Discard alpha below</source>
        <translation>Alpha 丢弃阈值</translation>
    </message>
    <message>
        <source>Depth from the shader</source>
        <translation>着色器输出深度</translation>
    </message>
    <message>
        <source>Coverage from the shader</source>
        <translation>着色器输出覆盖率</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>样本</translation>
    </message>
    <message>
        <source>Sample mask</source>
        <translation>采样掩码</translation>
    </message>
    <message>
        <source>Alpha-to-coverage</source>
        <translation>Alpha to Coverage</translation>
    </message>
    <message>
        <source>Logic op</source>
        <translation>逻辑运算</translation>
    </message>
    <message>
        <source>Use a logic op</source>
        <translation>使用逻辑运算</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>运算</translation>
    </message>
    <message>
        <source>The logic op is off.</source>
        <translation>逻辑运算已关闭。</translation>
    </message>
    <message>
        <source>Rasterizer</source>
        <translation>光栅化</translation>
    </message>
    <message>
        <source>Culling</source>
        <translation>剔除</translation>
    </message>
    <message>
        <source>Front is counter-clockwise</source>
        <translation>逆时针为正面</translation>
    </message>
    <message>
        <source>Scissor: left, top, right, bottom</source>
        <translation>裁剪矩形：左、上、右、下</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>Depth clipping</source>
        <translation>深度裁切</translation>
    </message>
    <message>
        <source>Viewport min</source>
        <translation>视口最小深度</translation>
    </message>
    <message>
        <source>Viewport max</source>
        <translation>视口最大深度</translation>
    </message>
    <message>
        <source>Depth bias</source>
        <translation>深度偏移</translation>
    </message>
    <message>
        <source>Slope bias</source>
        <translation>斜率偏移</translation>
    </message>
    <message>
        <source>Bias clamp</source>
        <translation>偏移钳制</translation>
    </message>
    <message>
        <source>There is no bias to clamp.</source>
        <translation>没有可钳制的偏移。</translation>
    </message>
    <message>
        <source>Depth bounds test</source>
        <translation>深度边界测试</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>边界</translation>
    </message>
    <message>
        <source>The depth bounds test is off.</source>
        <translation>深度边界测试已关闭。</translation>
    </message>
    <message>
        <source>The shader writes its own depth.</source>
        <translation>着色器自己输出深度。</translation>
    </message>
    <message>
        <source>Nothing bound</source>
        <translation>未绑定</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>尺寸</translation>
    </message>
    <message>
        <source>Target slots</source>
        <translation>渲染目标槽位</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Near plane</source>
        <translation>近平面</translation>
    </message>
    <message>
        <source>Render target</source>
        <translation>渲染目标</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Clear colour</source>
        <translation>颜色清除值</translation>
    </message>
    <message>
        <source>Depth and stencil buffer</source>
        <translation>深度模板缓冲</translation>
    </message>
    <message>
        <source>Clear depth</source>
        <translation>深度清除值</translation>
    </message>
    <message>
        <source>Clear stencil</source>
        <translation>模板清除值</translation>
    </message>
    <message>
        <source>Depth is read-only</source>
        <translation>深度只读</translation>
    </message>
    <message>
        <source>Stencil is read-only</source>
        <translation>模板只读</translation>
    </message>
    <message>
        <source>No depth buffer is bound.</source>
        <translation>没有绑定深度缓冲。</translation>
    </message>
    <message>
        <source>The depth test is off.</source>
        <translation>深度测试已关闭。</translation>
    </message>
    <message>
        <source>The stencil test is off.</source>
        <translation>模板测试已关闭。</translation>
    </message>
    <message>
        <source>There is no stencil buffer.</source>
        <translation>没有模板缓冲。</translation>
    </message>
    <message>
        <source>This face is culled.</source>
        <translation>这一面会被剔除。</translation>
    </message>
    <message>
        <source>Blending is off.</source>
        <translation>混合已关闭。</translation>
    </message>
    <message>
        <source>This operation ignores the factors.</source>
        <translation>这种运算会忽略因子。</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>比较函数</translation>
    </message>
    <message>
        <source>Stencil fails</source>
        <translation>模板失败</translation>
    </message>
    <message>
        <source>Depth fails</source>
        <translation>深度失败</translation>
    </message>
    <message>
        <source>Both pass</source>
        <translation>都通过</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>预设</translation>
    </message>
    <message>
        <source>Depth test</source>
        <translation>深度测试</translation>
    </message>
    <message>
        <source>Depth write</source>
        <translation>深度写入</translation>
    </message>
    <message>
        <source>Stencil test</source>
        <translation>模板测试</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>参考值</translation>
    </message>
    <message>
        <source>Read mask</source>
        <translation>读取掩码</translation>
    </message>
    <message>
        <source>Write mask</source>
        <translation>写入掩码</translation>
    </message>
    <message>
        <source>Front faces</source>
        <translation>正面</translation>
    </message>
    <message>
        <source>Back faces</source>
        <translation>背面</translation>
    </message>
    <message>
        <source>Source ×</source>
        <extracomment>The factor that the source is multiplied by.</extracomment>
        <translation>源 ×</translation>
    </message>
    <message>
        <source>Destination ×</source>
        <extracomment>The factor that the destination is multiplied by.</extracomment>
        <translation>目标 ×</translation>
    </message>
    <message>
        <source>Independent blending</source>
        <translation>独立混合</translation>
    </message>
    <message>
        <source>Blending</source>
        <translation>混合</translation>
    </message>
    <message>
        <source>Blend constant</source>
        <translation>混合常量</translation>
    </message>
    <message>
        <source>Second source</source>
        <translation>第二颜色</translation>
    </message>
    <message>
        <source>Facing</source>
        <translation>可见的面</translation>
    </message>
    <message>
        <source>Front face</source>
        <translation>正面</translation>
    </message>
    <message>
        <source>Back face</source>
        <translation>背面</translation>
    </message>
</context>
<context>
    <name>ShortcutSheet</name>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>键盘快捷键</translation>
    </message>
    <message>
        <source>Stepping</source>
        <translation>单步执行</translation>
    </message>
    <message>
        <source>Reveal, or step on</source>
        <translation>揭晓，或前进一步</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>后退一步</translation>
    </message>
    <message>
        <source>First or last step</source>
        <translation>第一步或最后一步</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>播放或暂停</translation>
    </message>
    <message>
        <source>Hide or show results</source>
        <translation>隐藏或显示结果</translation>
    </message>
    <message>
        <source>Start or stop presenting</source>
        <translation>开始或结束演示</translation>
    </message>
    <message>
        <source>In the frame</source>
        <translation>在画面中</translation>
    </message>
    <message>
        <source>Follow the next pixel</source>
        <translation>跟踪相邻的像素</translation>
    </message>
    <message>
        <source>Move the fragment, or orbit</source>
        <translation>移动片段，或旋转视角</translation>
    </message>
    <message>
        <source>Resize the fragment, or move the camera in and out</source>
        <translation>调整片段大小，或推拉摄像机</translation>
    </message>
    <message>
        <source>Zoom in, zoom out, show all</source>
        <translation>放大、缩小、显示全部</translation>
    </message>
    <message>
        <source>Paint or add at the pixel</source>
        <translation>在该像素处涂画或添加</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>滚轮</translation>
    </message>
    <message>
        <source>Zoom; with Ctrl, move the camera</source>
        <translation>缩放；按住 Ctrl 则推拉摄像机</translation>
    </message>
    <message>
        <source>Right drag</source>
        <translation>右键拖动</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>平移</translation>
    </message>
    <message>
        <source>In the list of fragments</source>
        <translation>在片段列表中</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>选择</translation>
    </message>
    <message>
        <source>Draw earlier or later</source>
        <translation>提前或推后绘制</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>创建副本</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Everywhere</source>
        <translation>全局</translation>
    </message>
    <message>
        <source>Next or previous control</source>
        <translation>下一个或上一个控件</translation>
    </message>
    <message>
        <source>Go to a page</source>
        <translation>切换页面</translation>
    </message>
    <message>
        <source>Large or small frame</source>
        <translation>大画面或小画面</translation>
    </message>
    <message>
        <source>Undo, redo</source>
        <translation>撤销、重做</translation>
    </message>
    <message>
        <source>New, open, save</source>
        <translation>新建、打开、保存</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>In Practice: check, or go on</source>
        <translation>练习时：检查或下一题</translation>
    </message>
    <message>
        <source>Save under another name</source>
        <translation>另存为</translation>
    </message>
    <message>
        <source>Worksheets and Moodle questions</source>
        <translation>习题卷与 Moodle 题目</translation>
    </message>
    <message>
        <source>Theme, text size and names</source>
        <translation>外观、字号与名称</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>退出</translation>
    </message>
    <message>
        <source>Presenting</source>
        <translation>演示时</translation>
    </message>
    <message>
        <source>Present the lecture</source>
        <translation>演示整堂课</translation>
    </message>
</context>
<context>
    <name>SidePane</name>
    <message>
        <source>%1 at depth %2</source>
        <translation>%1，深度 %2</translation>
    </message>
</context>
<context>
    <name>SidePanel</name>
    <message>
        <source>The pixel&apos;s samples</source>
        <translation>像素的样本</translation>
    </message>
    <message>
        <source>Seen from the side</source>
        <translation>侧视图</translation>
    </message>
    <message>
        <source>drag a pane to move it</source>
        <translation>拖动薄片可移动</translation>
    </message>
    <message>
        <source>Samples</source>
        <extracomment>&quot;Side&quot; is the view from the side.</extracomment>
        <translation>样本</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>侧视</translation>
    </message>
</context>
<context>
    <name>Slips</name>
    <message>
        <source>You probably stored the depth of %1, %2, because it passed the test. Writing is a separate switch, and it is off: the buffer keeps %3.</source>
        <extracomment>%1 is a fragment&apos;s name, such as f2. %2 and %3 are depths.</extracomment>
        <translation>你可能因为 %1 通过了测试，就存入了它的深度 %2。写入另有开关，而且是关着的：缓冲里仍是 %3。</translation>
    </message>
    <message>
        <source>You probably let %1 through because its depth write is off. The test is a separate switch, and it is on: %2 against the stored %3 fails %4.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %3 are depths, and %4 is a function such as LESS.</extracomment>
        <translation>你可能因为 %1 的深度写入关着，就让它通过了。测试另有开关，而且是开着的：%2 与已存的 %3 比较，通不过 %4。</translation>
    </message>
    <message>
        <source>You probably stored the depth of %1, %2. Its depth test is off, and that stops the write too, whatever the write switch says: the buffer keeps %3.</source>
        <extracomment>%1 is a fragment&apos;s name. %2 and %3 are depths.</extracomment>
        <translation>你可能存入了 %1 的深度 %2。它的深度测试关着，这时不论写入开关如何，都不会写入：缓冲里仍是 %3。</translation>
    </message>
    <message>
        <source>You probably sorted the fragments by depth. The depth buffer does not sort: %1, at depth %2, takes its turn in the order of drawing and meets whatever is stored by then.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 its depth.</extracomment>
        <translation>你可能把片段按深度排了序。深度缓冲不会排序：深度为 %2 的 %1 仍按绘制顺序到达，面对的是当时已存的值。</translation>
    </message>
    <message>
        <source>You probably blended %1 in. Its depth, %2, fails %4 against the stored %3, and a fragment that fails never reaches the blender. Alpha plays no part in the test.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %3 are depths, and %4 is a function such as LESS.</extracomment>
        <translation>你可能把 %1 混合进去了。它的深度 %2 与已存的 %3 比较，通不过 %4，而失败的片段根本到不了混合这一步。Alpha 与测试无关。</translation>
    </message>
    <message>
        <source>You probably let %1 pass on a tie. Its depth and the stored depth are both %2, and %3 is strict: equal depths fail.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 a depth, and %3 a function such as LESS.</extracomment>
        <translation>你可能在深度相等时让 %1 通过了。它的深度和已存深度都是 %2，而 %3 是严格比较：相等即失败。</translation>
    </message>
    <message>
        <source>You probably let only a smaller depth win. The function decides, and %1 uses %4: its %2 passes against the stored %3.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %3 are depths, and %4 is a function such as GREATER.</extracomment>
        <translation>你可能只让较小的深度胜出。起决定作用的是比较函数，而 %1 用的是 %4：它的 %2 与已存的 %3 比较，结果是通过。</translation>
    </message>
    <message>
        <source>You probably let the smaller depth win. The function decides, and %1 uses %4: its %2 fails against the stored %3.</source>
        <translation>你可能让较小的深度胜出了。起决定作用的是比较函数，而 %1 用的是 %4：它的 %2 与已存的 %3 比较，结果是失败。</translation>
    </message>
    <message>
        <source>You probably skipped %1 because its alpha is 0. The depth test never looks at alpha: the fragment passes and stores its depth, %2, seen or not.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 its depth.</extracomment>
        <translation>你可能因为 %1 的 Alpha 是 0 就跳过了它。深度测试从不看 Alpha：不管看不看得见，这个片段都会通过，并存入深度 %2。</translation>
    </message>
    <message>
        <source>You probably skipped %1 because its alpha is 0. Alpha is only a number for the blend factors to use: the fragment is tested and written like any other.</source>
        <extracomment>%1 is a fragment&apos;s name.</extracomment>
        <translation>你可能因为 %1 的 Alpha 是 0 就跳过了它。Alpha 只是供混合因子使用的一个数：这个片段照样要测试、要写入。</translation>
    </message>
    <message>
        <source>You probably put the stored stencil value on the left, as in %4 %3 %2. The reference goes on the left, so the test for %1 is %2 %3 %4.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %4 are numbers, and %3 is a sign such as &lt;.</extracomment>
        <translation>你可能把已存的模板值放在了左边，写成 %4 %3 %2。放在左边的应是参考值，所以 %1 的测试是 %2 %3 %4。</translation>
    </message>
    <message>
        <source>You probably left the stencil value alone because %1 is rejected. A rejected fragment still runs a stencil operation: here %2 turns %3 into %4.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 an operation such as INCR, and %3 and %4 are numbers.</extracomment>
        <translation>你可能因为 %1 被拒绝，就没有改动模板值。被拒绝的片段仍会执行模板操作：这里 %2 把 %3 变成 %4。</translation>
    </message>
    <message>
        <source>You probably compared the whole values, %3 and %4. The read mask %2 is applied to both first, so the test for %1 compares %5 with %6.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 a mask such as 0x0F. The rest are numbers.</extracomment>
        <translation>你可能直接比较了完整的值 %3 和 %4。两者都要先经过读取掩码 %2，所以 %1 的测试比较的是 %5 和 %6。</translation>
    </message>
    <message>
        <source>You probably stored %4, the whole result of %3 for %1. Only the bits in the write mask %2 may change, so the buffer goes from %5 to %6.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 a mask such as 0x0F, and %3 an operation such as REPLACE.</extracomment>
        <translation>你可能存入了 %4，即 %1 执行 %3 的完整结果。只有写入掩码 %2 中的位可以改变，所以缓冲从 %5 变为 %6。</translation>
    </message>
    <message>
        <source>You probably wrote every channel of %1. Its write mask leaves out %2, and what is left out keeps its stored value.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 a list of channels such as &quot;G, B&quot;.</extracomment>
        <translation>你可能写入了 %1 的所有通道。它的写入掩码不含 %2，而未包含的通道保持已存值不变。</translation>
    </message>
    <message>
        <source>You probably wrote %1 to every sample that it covers. Its sample mask is %2, and a sample whose bit is 0 keeps what it holds.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 a mask such as 0101.</extracomment>
        <translation>你可能把 %1 写入了它覆盖的所有样本。它的采样掩码是 %2，对应位为 0 的样本保持原值。</translation>
    </message>
    <message>
        <source>You probably stopped at %3. %2 wraps round, so %1 turns %3 into %4. The operation that stops at the end of the range is %5.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %5 are operations, and %3 and %4 are numbers.</extracomment>
        <translation>你可能停在了 %3。%2 会回绕，所以 %1 把 %3 变成 %4。到范围尽头就停住的操作是 %5。</translation>
    </message>
    <message>
        <source>You probably swapped source and destination. The source is the incoming %1, %2, and takes %3. The destination is the stored %4, and takes %5.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %4 are colours, and %3 and %5 are blend factors.</extracomment>
        <translation>你可能把源和目标弄反了。源是新来的 %1，即 %2，它乘以 %3。目标是已存的 %4，它乘以 %5。</translation>
    </message>
    <message>
        <source>You probably subtracted the wrong way round. %2 is source minus destination: start from the term for %1, %3, and take away the term for the stored %4.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 the operation&apos;s name, and %3 and %4 are colours.</extracomment>
        <translation>你可能减反了。%2 是源减目标：用 %1（颜色为 %3）那一项，减去已存颜色 %4 那一项。</translation>
    </message>
    <message>
        <source>You probably subtracted the wrong way round. %2 is destination minus source: start from the term for the stored %4, and take away the term for %1, %3.</source>
        <translation>你可能减反了。%2 是目标减源：用已存颜色 %4 那一项，减去 %1（颜色为 %3）那一项。</translation>
    </message>
    <message>
        <source>You probably multiplied by the blend factors first. %2 ignores them: it compares %1, %3, with the stored %4, channel by channel.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 is MIN or MAX, and %3 and %4 are colours.</extracomment>
        <translation>你可能先乘了混合因子。%2 会忽略因子：它把 %1 的 %3 与已存的 %4 逐通道比较。</translation>
    </message>
    <message>
        <source>You probably blended alpha with the colour&apos;s equation. Alpha has its own: %2, %3, %4. For %1 that gives an alpha of %5.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %3 are blend factors, %4 an operation, %5 a number.</extracomment>
        <translation>你可能用颜色的方程混合了 Alpha。Alpha 有自己的方程：%2、%3、%4。对 %1 来说，算出的 Alpha 是 %5。</translation>
    </message>
    <message>
        <source>You probably multiplied the colour of %1 by its alpha, %2. It is premultiplied already, which is why its factor is %3: %4 goes in as it is.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 a number, %3 the factor ONE, and %4 a colour.</extracomment>
        <translation>你可能把 %1 的颜色乘上了它的 Alpha（%2）。这个颜色已经预乘过，所以它的因子才是 %3：%4 应原样代入。</translation>
    </message>
    <message>
        <source>You probably stored the linear result as it is. An sRGB target encodes it first: after %1, the linear %2 is stored as %3.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 and %3 are colours.</extracomment>
        <translation>你可能把线性结果原样存入了。sRGB 渲染目标会先编码：在 %1 之后，线性值 %2 存为 %3。</translation>
    </message>
    <message>
        <source>You probably blended %1 as the shader wrote it, %2. This target&apos;s format clamps the inputs before the blend, so the source is %3.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 and %3 are colours.</extracomment>
        <translation>你可能直接用着色器输出的 %2 来混合 %1。这个渲染目标的格式会在混合之前钳制输入，所以源是 %3。</translation>
    </message>
    <message>
        <source>You probably blended %1 with the state of slot %2. IndependentBlendEnable is off, so the state of slot 0 governs every target.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 a slot&apos;s number. Do not translate IndependentBlendEnable.</extracomment>
        <translation>你可能用槽位 %2 的状态混合了 %1。IndependentBlendEnable 关着，所以所有渲染目标都使用槽位 0 的状态。</translation>
    </message>
    <message>
        <source>Depth test and depth write are two switches</source>
        <translation>深度测试和深度写入是两个开关</translation>
    </message>
    <message>
        <source>With the depth test off, no depth is written</source>
        <translation>深度测试关闭时，不写入深度</translation>
    </message>
    <message>
        <source>The depth buffer does not sort</source>
        <translation>深度缓冲不会排序</translation>
    </message>
    <message>
        <source>A hidden fragment does not blend</source>
        <translation>被挡住的片段不参与混合</translation>
    </message>
    <message>
        <source>The depth function decides, ties included</source>
        <translation>深度比较函数说了算，相等时也是</translation>
    </message>
    <message>
        <source>A fragment with alpha 0 still counts</source>
        <translation>Alpha 为 0 的片段照样算数</translation>
    </message>
    <message>
        <source>The stencil reference goes on the left</source>
        <translation>模板参考值放在左边</translation>
    </message>
    <message>
        <source>A rejected fragment can change the stencil value</source>
        <translation>被拒绝的片段也能改变模板值</translation>
    </message>
    <message>
        <source>Masks choose which bits take part</source>
        <translation>掩码决定哪些位参与</translation>
    </message>
    <message>
        <source>%1 wraps round</source>
        <extracomment>%1 is the stencil operation INCR.</extracomment>
        <translation>%1 会回绕</translation>
    </message>
    <message>
        <source>The source is incoming, the destination stored</source>
        <translation>源是新来的，目标是已存的</translation>
    </message>
    <message>
        <source>%1 is source minus destination</source>
        <extracomment>%1 is the blend operation SUBTRACT.</extracomment>
        <translation>%1 是源减目标</translation>
    </message>
    <message>
        <source>%1 and %2 ignore the factors</source>
        <extracomment>%1 and %2 are the blend operations MIN and MAX.</extracomment>
        <translation>%1 和 %2 会忽略因子</translation>
    </message>
    <message>
        <source>Alpha has its own equation</source>
        <translation>Alpha 有自己的方程</translation>
    </message>
    <message>
        <source>Premultiplied colour is not multiplied again</source>
        <translation>预乘过的颜色不要再乘一次</translation>
    </message>
    <message>
        <source>An sRGB target encodes after blending</source>
        <translation>sRGB 渲染目标在混合之后编码</translation>
    </message>
    <message>
        <source>Inputs are clamped before the blend</source>
        <translation>输入在混合之前钳制</translation>
    </message>
    <message>
        <source>By default, all targets blend like slot 0</source>
        <translation>默认情况下，所有渲染目标都按槽位 0 混合</translation>
    </message>
    <message>
        <source>Look again at this rule: %1.</source>
        <extracomment>%1 is a rule, such as &quot;Alpha has its own equation&quot;.</extracomment>
        <translation>再看看这条规则：%1。</translation>
    </message>
    <message>
        <source>%1 That slip leads to your %2 instead of %3.</source>
        <extracomment>%1 is one or two whole sentences on a student&apos;s slip. %2 and %3 are answers.</extracomment>
        <translation>%1这个失误让你得到了 %2，而不是 %3。</translation>
    </message>
</context>
<context>
    <name>SlotChoice</name>
    <message>
        <source>The target to follow</source>
        <translation>要跟踪的渲染目标</translation>
    </message>
    <message>
        <source>Target %1</source>
        <translation>渲染目标 %1</translation>
    </message>
</context>
<context>
    <name>StateMenu</name>
    <message>
        <source>Use “%1”</source>
        <translation>使用“%1”</translation>
    </message>
    <message>
        <source>Split off for this fragment</source>
        <translation>为此片段单独分出</translation>
    </message>
    <message>
        <source>Share with all fragments</source>
        <translation>与所有片段共用</translation>
    </message>
    <message>
        <source>Rename the state…</source>
        <translation>重命名状态…</translation>
    </message>
</context>
<context>
    <name>StatePanel</name>
    <message>
        <source>The state&apos;s name</source>
        <translation>状态的名称</translation>
    </message>
    <message>
        <source>Each fragment is drawn with a state: its depth test, stencil test and blending. You set them here.</source>
        <translation>每个片段都按某个状态绘制，其中包括深度测试、模板测试和混合。这些都在这里设置。</translation>
    </message>
    <message>
        <source>Depth</source>
        <extracomment>The tabs of a state. &quot;Code&quot; is program code.</extracomment>
        <translation>深度</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>模板</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>混合</translation>
    </message>
    <message>
        <source>More</source>
        <translation>更多</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>代码</translation>
    </message>
    <message>
        <source>Try every pair of factors…</source>
        <translation>试试所有因子组合…</translation>
    </message>
</context>
<context>
    <name>StateTable</name>
    <message>
        <source>Setting</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>槽位 %1</translation>
    </message>
    <message>
        <source>State %1</source>
        <extracomment>%1 is a letter.</extracomment>
        <translation>状态 %1</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>The tests are set like this. In a sample mask, the digit on the right is sample 0.</source>
        <translation>各项测试的设置如下。采样掩码最右边的一位对应样本 0。</translation>
    </message>
    <message>
        <source>The tests are set like this.</source>
        <translation>各项测试的设置如下。</translation>
    </message>
    <message>
        <source>Blend constant</source>
        <translation>混合常量</translation>
    </message>
    <message>
        <source>Logic operation</source>
        <translation>逻辑运算</translation>
    </message>
    <message>
        <source>Blending is set like this.</source>
        <translation>混合的设置如下。</translation>
    </message>
    <message>
        <source>Colour is written like this.</source>
        <translation>颜色的写入方式如下。</translation>
    </message>
    <message>
        <source>The blend state describes each slot like this. IndependentBlendEnable is on.</source>
        <translation>混合状态对各槽位的描述如下。IndependentBlendEnable 已开启。</translation>
    </message>
    <message>
        <source>The blend state describes each slot like this. IndependentBlendEnable has its default value, off.</source>
        <translation>混合状态对各槽位的描述如下。IndependentBlendEnable 取默认值，即关闭。</translation>
    </message>
</context>
<context>
    <name>StepCard</name>
    <message>
        <source>hex</source>
        <extracomment>Hexadecimal numbers.</extracomment>
        <translation>16 进制</translation>
    </message>
</context>
<context>
    <name>StepPicture</name>
    <message>
        <source>the whole target</source>
        <translation>整个渲染目标</translation>
    </message>
    <message>
        <source>the pixel, enlarged</source>
        <translation>放大后的像素</translation>
    </message>
</context>
<context>
    <name>Stepper</name>
    <message>
        <source>Go to the start</source>
        <translation>回到开头</translation>
    </message>
    <message>
        <source>Back</source>
        <extracomment>One step back.</extracomment>
        <translation>后退</translation>
    </message>
    <message>
        <source>Reveal</source>
        <extracomment>&quot;Step&quot; is a verb: go one step on.</extracomment>
        <translation>揭晓</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>单步</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暂停</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>播放</translation>
    </message>
</context>
<context>
    <name>Steps</name>
    <message>
        <source>waiting</source>
        <translation>等待中</translation>
    </message>
    <message>
        <source>Which numbers enter the blender?</source>
        <translation>哪些数会参与混合？</translation>
    </message>
    <message>
        <source>clamped</source>
        <translation>钳制后</translation>
    </message>
    <message>
        <source>source</source>
        <translation>源</translation>
    </message>
    <message>
        <source>second source</source>
        <translation>第二颜色</translation>
    </message>
    <message>
        <source>blend constant</source>
        <translation>混合常量</translation>
    </message>
    <message>
        <source>stored</source>
        <translation>存储值</translation>
    </message>
    <message>
        <source>linear</source>
        <translation>线性值</translation>
    </message>
    <message>
        <source>read as</source>
        <translation>读作</translation>
    </message>
    <message>
        <source>The target stores sRGB, so its colour is decoded to linear light first.</source>
        <translation>渲染目标存的是 sRGB，所以先把它的颜色解码为线性光强。</translation>
    </message>
    <message>
        <source>The shader&apos;s output is linear already, and alpha is never encoded. 0 and 1 decode to themselves.</source>
        <translation>着色器的输出本来就是线性的，Alpha 则从不编码。0 和 1 解码后不变。</translation>
    </message>
    <message>
        <source>The inputs are clamped to the target&apos;s range before they are blended.</source>
        <translation>混合之前，输入先被钳制到渲染目标的范围内。</translation>
    </message>
    <message>
        <source>The target has no alpha channel, so its alpha reads as 1.</source>
        <translation>渲染目标没有 Alpha 通道，所以它的 Alpha 读作 1。</translation>
    </message>
    <message>
        <source>Each channel keeps the smaller of %1 and the pixel.</source>
        <translation>每个通道取 %1 和像素中较小的值。</translation>
    </message>
    <message>
        <source>Each channel keeps the larger of %1 and the pixel.</source>
        <translation>每个通道取 %1 和像素中较大的值。</translation>
    </message>
    <message>
        <source>The second output of %1 serves as a blend factor.</source>
        <translation>%1 的第二个输出用作混合因子。</translation>
    </message>
    <message>
        <source>%1 is opaque, so its colour takes the place of the pixel&apos;s.</source>
        <translation>%1 不透明，所以它的颜色取代了像素的颜色。</translation>
    </message>
    <message>
        <source>%1 is half opaque, so half of it mixes with half of the pixel.</source>
        <translation>%1 的不透明度是一半，所以它和像素各取一半混合。</translation>
    </message>
    <message>
        <source>The new colour is %2 of %1 and %3 of the pixel.</source>
        <extracomment>%2 and %3 are percentages, with their signs.</extracomment>
        <translation>新颜色中，%1 占 %2，像素占 %3。</translation>
    </message>
    <message>
        <source>%1 is taken as it is, and its alpha dims only the pixel behind it.</source>
        <translation>%1 原样代入，它的 Alpha 只让后面的像素变暗。</translation>
    </message>
    <message>
        <source>The light of %1 is added to the pixel.</source>
        <translation>%1 的光加到像素上。</translation>
    </message>
    <message>
        <source>%1 multiplies the pixel, like a coloured filter.</source>
        <translation>%1 与像素相乘，就像一片滤光片。</translation>
    </message>
    <message>
        <source>%1 counts for nothing, and the pixel counts in full.</source>
        <translation>%1 完全不计入，像素则全部计入。</translation>
    </message>
    <message>
        <source>The pixel&apos;s share is subtracted from the share of %1.</source>
        <translation>用 %1 的那一份减去像素的那一份。</translation>
    </message>
    <message>
        <source>The share of %1 is subtracted from the pixel&apos;s share.</source>
        <translation>用像素的那一份减去 %1 的那一份。</translation>
    </message>
    <message>
        <source>%1 and the pixel are each multiplied by a factor, and then added.</source>
        <translation>%1 和像素各乘一个因子，然后相加。</translation>
    </message>
    <message>
        <source>What does blending %1 with the pixel give?</source>
        <translation>%1 与像素混合会得到什么？</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>factor</source>
        <translation>因子</translation>
    </message>
    <message>
        <source>NaN spreads through every term, even one with a factor of 0. Both 0 × ∞ and ∞ − ∞ are NaN.</source>
        <translation>NaN 会通过任何一项传播，即使该项的因子是 0。0 × ∞ 和 ∞ − ∞ 都是 NaN。</translation>
    </message>
    <message>
        <source>%1 ignores both factors.</source>
        <translation>%1 会忽略两个因子。</translation>
    </message>
    <message>
        <source>The second source is %1.</source>
        <translation>第二颜色是 %1。</translation>
    </message>
    <message>
        <source>The blend constant is %1.</source>
        <translation>混合常量是 %1。</translation>
    </message>
    <message>
        <source>Alpha has its own equation: %1, %2, %3.</source>
        <translation>Alpha 有自己的方程：%1、%2、%3。</translation>
    </message>
    <message>
        <source>%2 combines %1 with the pixel, one bit at a time.</source>
        <translation>%2 把 %1 与像素逐位组合。</translation>
    </message>
    <message>
        <source>Which bits does %1 give?</source>
        <translation>%1 会得到哪些位？</translation>
    </message>
    <message>
        <source>What can a %1 target store of this?</source>
        <translation>%1 渲染目标会把它存成什么？</translation>
    </message>
    <message>
        <source>scaled</source>
        <translation>缩放后</translation>
    </message>
    <message>
        <source>rounded</source>
        <translation>舍入后</translation>
    </message>
    <message>
        <source>An integer target drops the fraction, and stops at the ends of its range.</source>
        <translation>整数渲染目标会舍去小数部分，并止于取值范围的两端。</translation>
    </message>
    <message>
        <source>A small float has few digits, so the value is rounded toward zero.</source>
        <translation>低精度浮点数的有效位很少，所以数值向零舍入。</translation>
    </message>
    <message>
        <source>A value that is too large becomes the largest finite one, not infinity.</source>
        <translation>过大的值会变成最大的有限值，而不是无穷大。</translation>
    </message>
    <message>
        <source>These floats have no sign, so a negative value is stored as 0.</source>
        <translation>这种浮点数没有符号位，所以负值存为 0。</translation>
    </message>
    <message>
        <source>The linear colour is encoded as sRGB, and then rounded to a code.</source>
        <translation>线性颜色先按 sRGB 编码，再舍入为整数编码值。</translation>
    </message>
    <message>
        <source>The target cannot hold a value outside its range, so the colour is clamped.</source>
        <translation>渲染目标存不下范围之外的值，所以颜色被钳制。</translation>
    </message>
    <message>
        <source>A normalized target stores NaN as 0.</source>
        <translation>归一化的渲染目标把 NaN 存为 0。</translation>
    </message>
    <message>
        <source>The target stores whole codes, so each channel is rounded to the nearest.</source>
        <translation>渲染目标存的是整数编码值，所以各通道舍入到最近的整数。</translation>
    </message>
    <message>
        <source>A tie rounds away from zero. Direct3D lets a GPU be slightly off, so it may land one code away.</source>
        <translation>恰在正中间时，向远离零的方向舍入。Direct3D 允许 GPU 略有误差，所以编码值可能差 1。</translation>
    </message>
    <message>
        <source>sample mask</source>
        <translation>采样掩码</translation>
    </message>
    <message>
        <source>from alpha %1</source>
        <translation>来自 Alpha %1</translation>
    </message>
    <message>
        <source>alpha test</source>
        <translation>Alpha 测试</translation>
    </message>
    <message>
        <source>covered</source>
        <translation>已覆盖</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>Does %1 reach this pixel?</source>
        <translation>%1 能到达这个像素吗？</translation>
    </message>
    <message>
        <source>Does %1 reach sample %2?</source>
        <translation>%1 能到达样本 %2 吗？</translation>
    </message>
    <message>
        <source>Direct3D rejects the state of %1, so it is not drawn.</source>
        <translation>Direct3D 不接受 %1 的状态，所以不绘制它。</translation>
    </message>
    <message>
        <source>Here %1 has z = %2, outside 0 to 1, so it is clipped away.</source>
        <translation>%1 在这里的 z = %2，不在 0 到 1 之间，所以被裁切掉。</translation>
    </message>
    <message>
        <source>With depth clipping off, it would be drawn at a clamped depth.</source>
        <translation>如果关闭深度裁切，它会以钳制后的深度绘制。</translation>
    </message>
    <message>
        <source>%1 shows its back face, and back faces are culled.</source>
        <translation>%1 露出的是背面，而背面会被剔除。</translation>
    </message>
    <message>
        <source>%1 shows its front face, and front faces are culled.</source>
        <translation>%1 露出的是正面，而正面会被剔除。</translation>
    </message>
    <message>
        <source>In this state, a front face has its corners in counter-clockwise order.</source>
        <translation>在这个状态下，顶点按逆时针排列的是正面。</translation>
    </message>
    <message>
        <source>In this state, a front face has its corners in clockwise order.</source>
        <translation>在这个状态下，顶点按顺时针排列的是正面。</translation>
    </message>
    <message>
        <source>This pixel is outside the scissor rectangle, so %1 is cut away here.</source>
        <translation>这个像素在裁剪矩形之外，所以 %1 在这里被剪掉。</translation>
    </message>
    <message>
        <source>%1 does not cover this pixel, so nothing happens here.</source>
        <translation>%1 没有覆盖这个像素，所以这里什么也不发生。</translation>
    </message>
    <message>
        <source>%1 covers part of the pixel, but not sample %2.</source>
        <translation>%1 覆盖了像素的一部分，但没有覆盖样本 %2。</translation>
    </message>
    <message>
        <source>The alpha of %1 is below the threshold, so the shader discards it.</source>
        <translation>%1 的 Alpha 低于阈值，所以被着色器丢弃。</translation>
    </message>
    <message>
        <source>The sample mask takes this sample away from %1.</source>
        <translation>采样掩码从 %1 中去掉了这个样本。</translation>
    </message>
    <message>
        <source>The alpha of %1 is too low to keep this sample.</source>
        <translation>%1 的 Alpha 太低，保不住这个样本。</translation>
    </message>
    <message>
        <source>The shader&apos;s coverage mask takes this sample away from %1.</source>
        <translation>着色器的覆盖率掩码从 %1 中去掉了这个样本。</translation>
    </message>
    <message>
        <source>A sample that is removed here changes nothing, not even the stencil value.</source>
        <translation>在这一步被去掉的样本不会改变任何内容，连模板值也不变。</translation>
    </message>
    <message>
        <source>%1 covers the pixel&apos;s centre, so it sends a fragment.</source>
        <translation>%1 覆盖了像素中心，所以产生一个片段。</translation>
    </message>
    <message>
        <source>%1 reaches %2 of the %3 samples, and sample %4 is one of them.</source>
        <extracomment>%2 and %3 are counts of samples; %4 is one sample&apos;s number.</extracomment>
        <translation>%1 到达了 %3 个样本中的 %2 个，样本 %4 是其中之一。</translation>
    </message>
    <message>
        <source>The shader runs once for the pixel, but each sample is tested and blended on its own. Sample 0 is the rightmost bit.</source>
        <translation>着色器对这个像素只运行一次，但每个样本各自测试、各自混合。最右边的一位是样本 0。</translation>
    </message>
    <message>
        <source>colour</source>
        <translation>颜色</translation>
    </message>
    <message>
        <source>depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>discard if</source>
        <translation>丢弃条件</translation>
    </message>
    <message>
        <source>More alpha keeps more samples. Which ones is up to the GPU&apos;s maker; here the lowest are kept.</source>
        <translation>Alpha 越大，保留的样本越多。保留哪些由 GPU 厂商决定；这里保留编号最小的。</translation>
    </message>
    <message>
        <source>%1 is false</source>
        <extracomment>%1 is a comparison, such as &quot;0.8 &lt; 0.6&quot;.</extracomment>
        <translation>%1 不成立</translation>
    </message>
    <message>
        <source>true</source>
        <translation>成立</translation>
    </message>
    <message>
        <source>false</source>
        <translation>不成立</translation>
    </message>
    <message>
        <source>stays %1</source>
        <translation>仍为 %1</translation>
    </message>
    <message>
        <source>Stencil fails</source>
        <translation>模板失败</translation>
    </message>
    <message>
        <source>Depth fails</source>
        <translation>深度失败</translation>
    </message>
    <message>
        <source>Both pass</source>
        <translation>都通过</translation>
    </message>
    <message>
        <source>The stored depth is within the bounds, so %1 goes on.</source>
        <translation>已存深度在边界之内，所以 %1 继续前进。</translation>
    </message>
    <message>
        <source>The stored depth is outside the bounds, so %1 stops here.</source>
        <translation>已存深度在边界之外，所以 %1 到此为止。</translation>
    </message>
    <message>
        <source>Does %1 pass the depth bounds test?</source>
        <translation>%1 能通过深度边界测试吗？</translation>
    </message>
    <message>
        <source>lower bound</source>
        <translation>下界</translation>
    </message>
    <message>
        <source>stored depth</source>
        <translation>已存深度</translation>
    </message>
    <message>
        <source>upper bound</source>
        <translation>上界</translation>
    </message>
    <message>
        <source>stored %1</source>
        <translation>已存 %1</translation>
    </message>
    <message>
        <source>bounds</source>
        <translation>边界</translation>
    </message>
    <message>
        <source>This test looks only at the depth already stored. A sample that fails it gets no stencil operation.</source>
        <translation>这项测试只看已存的深度。失败的样本不执行任何模板操作。</translation>
    </message>
    <message>
        <source>Does %1 pass the stencil test?</source>
        <translation>%1 能通过模板测试吗？</translation>
    </message>
    <message>
        <source>The stencil test lets every fragment through, so %1 goes on.</source>
        <translation>模板测试放行所有片段，所以 %1 继续前进。</translation>
    </message>
    <message>
        <source>The reference passes the test against the stored value, so %1 goes on.</source>
        <translation>参考值与已存值比较，测试通过，所以 %1 继续前进。</translation>
    </message>
    <message>
        <source>The reference fails the test against the stored value, so %1 stops here.</source>
        <translation>参考值与已存值比较，测试失败，所以 %1 到此为止。</translation>
    </message>
    <message>
        <source>reference</source>
        <translation>参考值</translation>
    </message>
    <message>
        <source>read mask</source>
        <translation>读取掩码</translation>
    </message>
    <message>
        <source>This is a back face, so the back face&apos;s function and operations apply.</source>
        <translation>这是背面，所以使用背面的比较函数和模板操作。</translation>
    </message>
    <message>
        <source>Which depth does %1 bring to the test?</source>
        <translation>%1 用哪个深度参加测试？</translation>
    </message>
    <message>
        <source>Before it is compared, the depth of %1 is rounded to what the buffer can hold.</source>
        <translation>比较之前，%1 的深度先舍入为缓冲存得下的值。</translation>
    </message>
    <message>
        <source>The shader of %1 writes its own depth, in place of the triangle&apos;s.</source>
        <translation>%1 的着色器自己输出深度，取代三角形的深度。</translation>
    </message>
    <message>
        <source>from the vertices</source>
        <translation>来自顶点</translation>
    </message>
    <message>
        <source>The viewport maps the depth of %1 into its own range.</source>
        <translation>视口把 %1 的深度映射到视口的范围内。</translation>
    </message>
    <message>
        <source>viewport</source>
        <translation>视口</translation>
    </message>
    <message>
        <source>The depth bias shifts %1 before the test.</source>
        <translation>测试之前，深度偏移先移动了 %1。</translation>
    </message>
    <message>
        <source>bias</source>
        <translation>偏移</translation>
    </message>
    <message>
        <source>The bias counts the smallest steps of the depth format, plus a share of the triangle&apos;s slope.</source>
        <translation>偏移量以深度格式的最小一级为单位，再按比例加上三角形的斜率。</translation>
    </message>
    <message>
        <source>The depth of %1 is outside the viewport&apos;s range, so it is clamped.</source>
        <translation>%1 的深度超出了视口的范围，所以被钳制。</translation>
    </message>
    <message>
        <source>clamp</source>
        <translation>钳制</translation>
    </message>
    <message>
        <source>round to %1 bits</source>
        <translation>舍入到 %1 位</translation>
    </message>
    <message>
        <source>Does %1 pass the depth test?</source>
        <translation>%1 能通过深度测试吗？</translation>
    </message>
    <message>
        <source>%1 ties with the stored depth, and a tie passes %2.</source>
        <translation>%1 与已存深度相等，而相等能通过 %2。</translation>
    </message>
    <message>
        <source>%1 ties with the stored depth, and a tie fails %2.</source>
        <translation>%1 与已存深度相等，而相等通不过 %2。</translation>
    </message>
    <message>
        <source>%1 is nearer than the stored depth, so it passes.</source>
        <translation>%1 比已存深度更近，所以通过。</translation>
    </message>
    <message>
        <source>%1 lies behind the stored depth, so it is hidden.</source>
        <translation>%1 在已存深度的后面，所以被挡住。</translation>
    </message>
    <message>
        <source>Under %2, the depth of %1 passes.</source>
        <translation>按 %2 比较，%1 的深度通过测试。</translation>
    </message>
    <message>
        <source>Under %2, the depth of %1 fails, so it stops here.</source>
        <translation>按 %2 比较，%1 的深度测试失败，到此为止。</translation>
    </message>
    <message>
        <source>fragment&apos;s depth</source>
        <translation>片段深度</translation>
    </message>
    <message>
        <source>code %1</source>
        <translation>编码值 %1</translation>
    </message>
    <message>
        <source>What does %1 leave in the stencil buffer?</source>
        <translation>%1 在模板缓冲中留下什么？</translation>
    </message>
    <message>
        <source>%1 passed both tests, so the stencil operation is %2.</source>
        <translation>%1 通过了两项测试，所以模板操作是 %2。</translation>
    </message>
    <message>
        <source>%1 failed the depth test, yet its stencil operation still runs: %2.</source>
        <translation>%1 深度测试失败，但仍会执行模板操作：%2。</translation>
    </message>
    <message>
        <source>%1 failed the stencil test, yet its stencil operation still runs: %2.</source>
        <translation>%1 模板测试失败，但仍会执行模板操作：%2。</translation>
    </message>
    <message>
        <source>operation&apos;s result</source>
        <translation>操作结果</translation>
    </message>
    <message>
        <source>write mask</source>
        <translation>写入掩码</translation>
    </message>
    <message>
        <source>The stencil view is read-only, so nothing is written.</source>
        <translation>模板视图是只读的，所以不写入任何内容。</translation>
    </message>
    <message>
        <source>Only the bits set in the write mask take the new value. The others stay as they were.</source>
        <translation>只有写入掩码中为 1 的位取新值，其余的位保持不变。</translation>
    </message>
    <message>
        <source>new value</source>
        <translation>新值</translation>
    </message>
    <message>
        <source>stencil</source>
        <translation>模板</translation>
    </message>
    <message>
        <source>When all is drawn, pixel %1 holds these values.</source>
        <translation>全部绘制完后，像素 %1 存着这些值。</translation>
    </message>
    <message>
        <source>Before anything is drawn, pixel %1 holds these values.</source>
        <translation>绘制之前，像素 %1 存着这些值。</translation>
    </message>
    <message>
        <source>There is no fragment yet. Add one to see what happens to the pixel.</source>
        <translation>还没有片段。添加一个，看看像素会怎样变化。</translation>
    </message>
    <message>
        <source>Each fragment now meets the tests in turn, and may change these values.</source>
        <translation>接下来各片段依次接受测试，并可能改变这些值。</translation>
    </message>
    <message>
        <source>The shader has no output for target %1, so that target is left alone.</source>
        <translation>着色器没有给渲染目标 %1 的输出，所以它保持原样。</translation>
    </message>
    <message>
        <source>The write mask is empty, so the colour stays as it was.</source>
        <translation>写入掩码为空，所以颜色保持不变。</translation>
    </message>
    <message>
        <source>The write mask lets only these channels change: %1.</source>
        <translation>写入掩码只允许这些通道改变：%1。</translation>
    </message>
    <message>
        <source>No depth buffer is bound, so the depth and stencil tests count as passed.</source>
        <translation>没有绑定深度缓冲，所以深度测试和模板测试都算作通过。</translation>
    </message>
    <message>
        <source>The depth test is off, and that stops depth writes too.</source>
        <translation>深度测试已关闭，深度写入也随之停止。</translation>
    </message>
    <message>
        <source>The depth view is read-only, so the stored depth stays.</source>
        <translation>深度视图是只读的，所以已存深度不变。</translation>
    </message>
    <message>
        <source>Depth writes are off, so the stored depth stays.</source>
        <translation>深度写入已关闭，所以已存深度不变。</translation>
    </message>
    <message>
        <source>Blending is off, so alpha is only stored. It does not make the fragment see-through.</source>
        <translation>混合已关闭，所以 Alpha 只是被存下来，不会让片段变透明。</translation>
    </message>
    <message>
        <source>Depth is written whatever the alpha is, so a see-through fragment can hide later ones.</source>
        <translation>不论 Alpha 是多少都会写入深度，所以透明的片段也能挡住后来的片段。</translation>
    </message>
    <message>
        <source>What does the pixel hold after %1?</source>
        <translation>在 %1 之后，像素存着什么？</translation>
    </message>
    <message>
        <source>%1 survived, so the pixel stores the new colour and its depth.</source>
        <translation>%1 通过了，像素存入新颜色和它的深度。</translation>
    </message>
    <message>
        <source>%1 survived, so the pixel stores the new colour.</source>
        <translation>%1 通过了，像素存入新颜色。</translation>
    </message>
    <message>
        <source>%1 survived, and stores its depth but no colour.</source>
        <translation>%1 通过了，存入深度，但不存颜色。</translation>
    </message>
    <message>
        <source>%1 survived, but stores neither colour nor depth.</source>
        <translation>%1 通过了，但颜色和深度都不存入。</translation>
    </message>
    <message>
        <source>before</source>
        <translation>之前</translation>
    </message>
    <message>
        <source>after</source>
        <translation>之后</translation>
    </message>
    <message>
        <source>target %1</source>
        <translation>渲染目标 %1</translation>
    </message>
    <message>
        <source>To be shown, the pixel is resolved: it becomes the mean of its %1 samples.</source>
        <translation>显示之前，像素要经过还原（Resolve）：取 %1 个样本的平均值。</translation>
    </message>
    <message>
        <source>Which colour does the screen show for this pixel?</source>
        <translation>这个像素在屏幕上显示什么颜色？</translation>
    </message>
    <message>
        <source>The mean is taken in linear light, and then encoded again.</source>
        <translation>先按线性光强取平均值，再重新编码。</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>开始</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>覆盖率</translation>
    </message>
    <message>
        <source>Bounds</source>
        <extracomment>Short for the depth bounds test.</extracomment>
        <translation>边界</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>模板</translation>
    </message>
    <message>
        <source>Depth value</source>
        <translation>深度值</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>Blend inputs</source>
        <translation>混合输入</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>混合</translation>
    </message>
    <message>
        <source>Logic op</source>
        <translation>逻辑运算</translation>
    </message>
    <message>
        <source>Convert</source>
        <translation>转换</translation>
    </message>
    <message>
        <source>Stencil operation</source>
        <translation>模板操作</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>写入</translation>
    </message>
    <message>
        <source>Resolve</source>
        <extracomment>Averaging a pixel&apos;s samples; not &quot;solve&quot;.</extracomment>
        <translation>还原</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>无效</translation>
    </message>
    <message>
        <source>misses</source>
        <extracomment>The fragment does not cover the pixel.</extracomment>
        <translation>未覆盖</translation>
    </message>
    <message>
        <source>clipped</source>
        <translation>被裁切</translation>
    </message>
    <message>
        <source>culled</source>
        <translation>被剔除</translation>
    </message>
    <message>
        <source>scissor</source>
        <translation>裁剪测试</translation>
    </message>
    <message>
        <source>masked</source>
        <translation>被屏蔽</translation>
    </message>
    <message>
        <source>written</source>
        <translation>已写入</translation>
    </message>
    <message>
        <source>outside the bounds</source>
        <translation>在边界之外</translation>
    </message>
    <message>
        <source>stencil: %1</source>
        <extracomment>%1 is a failed comparison, such as &quot;1 &gt; 2 is false&quot;.</extracomment>
        <translation>模板：%1</translation>
    </message>
    <message>
        <source>blended</source>
        <translation>已混合</translation>
    </message>
    <message>
        <source>invalid state</source>
        <translation>状态无效</translation>
    </message>
    <message>
        <source>not covered</source>
        <translation>未覆盖</translation>
    </message>
    <message>
        <source>outside the scissor</source>
        <translation>在裁剪矩形外</translation>
    </message>
    <message>
        <source>discarded</source>
        <translation>被丢弃</translation>
    </message>
    <message>
        <source>%1 of %2 samples</source>
        <translation>%1/%2 个样本</translation>
    </message>
    <message>
        <source>stencil only</source>
        <translation>仅模板</translation>
    </message>
    <message>
        <source>off</source>
        <extracomment>A stage that is switched off.</extracomment>
        <translation>已关闭</translation>
    </message>
    <message>
        <source>not reached</source>
        <translation>未到达</translation>
    </message>
    <message>
        <source>inside</source>
        <translation>界内</translation>
    </message>
    <message>
        <source>outside</source>
        <translation>界外</translation>
    </message>
</context>
<context>
    <name>TopBar</name>
    <message>
        <source>Lessons</source>
        <extracomment>The app&apos;s pages. &quot;Practice&quot; is where a student answers questions.</extracomment>
        <translation>课程</translation>
    </message>
    <message>
        <source>Workbench</source>
        <translation>工作台</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>练习</translation>
    </message>
    <message>
        <source>Gallery</source>
        <translation>示例库</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>撤销</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>Size, samples, formats and clear values</source>
        <translation>尺寸、样本数、格式和清除值</translation>
    </message>
    <message>
        <source>Present</source>
        <extracomment>A verb: start presenter mode.</extracomment>
        <translation>演示</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>语言</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>菜单</translation>
    </message>
</context>
<context>
    <name>TopicList</name>
    <message>
        <source>Guided</source>
        <extracomment>A way to practise, in which the app chooses the questions.</extracomment>
        <translation>循序渐进</translation>
    </message>
    <message>
        <source>Follows the course, and returns to what you get wrong</source>
        <translation>跟着课程走，做错的会再练</translation>
    </message>
    <message>
        <source>Mixed</source>
        <extracomment>A way to practise: questions from all topics.</extracomment>
        <translation>综合</translation>
    </message>
    <message>
        <source>Every topic, as in an exam</source>
        <translation>涵盖所有主题，像考试一样</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>难度</translation>
    </message>
    <message>
        <source>Auto</source>
        <extracomment>The level of difficulty is chosen automatically.</extracomment>
        <translation>自动</translation>
    </message>
    <message>
        <source>Topics</source>
        <translation>主题</translation>
    </message>
    <message>
        <source>Slips to put right</source>
        <extracomment>Mistakes that the student has made and should practise again.</extracomment>
        <translation>待订正的错误</translation>
    </message>
    <message>
        <source>Reset progress</source>
        <translation>重置进度</translation>
    </message>
</context>
<context>
    <name>Welcome</name>
    <message>
        <source>Welcome. Below, four fragments become one pixel. Where would you like to begin?</source>
        <translation>欢迎！下面的四个片段将合成一个像素。你想从哪里开始？</translation>
    </message>
    <message>
        <source>Start the first lesson</source>
        <translation>开始第一课</translation>
    </message>
    <message>
        <source>Step through this practice</source>
        <extracomment>The lecture&apos;s exercise with four fragments, which the window is showing.</extracomment>
        <translation>逐步看这道练习</translation>
    </message>
    <message>
        <source>See the gallery</source>
        <translation>浏览示例库</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
</context>
<context>
    <name>WhatIf</name>
    <message>
        <source>Depth function</source>
        <translation>深度比较函数</translation>
    </message>
    <message>
        <source>Depth write</source>
        <translation>深度写入</translation>
    </message>
    <message>
        <source>Depth test</source>
        <translation>深度测试</translation>
    </message>
    <message>
        <source>Stencil function</source>
        <translation>模板比较函数</translation>
    </message>
    <message>
        <source>Stencil reference</source>
        <translation>模板参考值</translation>
    </message>
    <message>
        <source>On pass</source>
        <translation>通过时</translation>
    </message>
    <message>
        <source>On stencil fail</source>
        <translation>模板失败时</translation>
    </message>
    <message>
        <source>On depth fail</source>
        <translation>深度失败时</translation>
    </message>
    <message>
        <source>Stencil test</source>
        <translation>模板测试</translation>
    </message>
    <message>
        <source>Source factor</source>
        <translation>源因子</translation>
    </message>
    <message>
        <source>Destination factor</source>
        <translation>目标因子</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>运算</translation>
    </message>
    <message>
        <source>Blending</source>
        <translation>混合</translation>
    </message>
</context>
<context>
    <name>WhatIfPanel</name>
    <message>
        <source>All draws (A)</source>
        <extracomment>A is a key.</extracomment>
        <translation>所有绘制（A）</translation>
    </message>
    <message>
        <source>There is no draw to change.</source>
        <translation>没有可更改的绘制。</translation>
    </message>
    <message>
        <source>Changes all draws. ↑ ↓ pick a setting, and ← → or a digit its value. Moving on drops the change.</source>
        <translation>更改所有绘制。↑ ↓ 选设置，← → 或数字键选值。继续下一步就会还原。</translation>
    </message>
    <message>
        <source>Changes only %1. ↑ ↓ pick a setting, and ← → or a digit its value. Moving on drops the change.</source>
        <extracomment>%1 is a draw&apos;s name.</extracomment>
        <translation>只更改 %1。↑ ↓ 选设置，← → 或数字键选值。继续下一步就会还原。</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>draw %1</source>
        <extracomment>The name of a draw that has none. %1 is its number, from 1.</extracomment>
        <translation>绘制 %1</translation>
    </message>
    <message>
        <source>No blending</source>
        <translation>不混合</translation>
    </message>
    <message>
        <source>Alpha blend</source>
        <translation>Alpha 混合</translation>
    </message>
    <message>
        <source>Premultiplied alpha</source>
        <translation>预乘 Alpha</translation>
    </message>
    <message>
        <source>Additive</source>
        <translation>加法混合</translation>
    </message>
    <message>
        <source>Multiply</source>
        <translation>相乘</translation>
    </message>
    <message>
        <source>Screen</source>
        <extracomment>The blend mode that image editors call Screen.</extracomment>
        <translation>滤色</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>相减</translation>
    </message>
    <message>
        <source>Darken</source>
        <translation>变暗</translation>
    </message>
    <message>
        <source>Lighten</source>
        <translation>变亮</translation>
    </message>
    <message>
        <source>Keep destination</source>
        <translation>保留目标色</translation>
    </message>
    <message>
        <source>Test and write</source>
        <translation>测试并写入</translation>
    </message>
    <message>
        <source>Test only</source>
        <translation>只测试</translation>
    </message>
    <message>
        <source>Always write</source>
        <translation>总是写入</translation>
    </message>
    <message>
        <source>Larger wins</source>
        <translation>大者胜出</translation>
    </message>
    <message>
        <source>No depth test</source>
        <translation>无深度测试</translation>
    </message>
    <message>
        <source>No stencil test</source>
        <translation>无模板测试</translation>
    </message>
    <message>
        <source>Mark with 1</source>
        <translation>标记为 1</translation>
    </message>
    <message>
        <source>Only where 1</source>
        <translation>仅在 1 处</translation>
    </message>
    <message>
        <source>Except where 1</source>
        <translation>除 1 处以外</translation>
    </message>
    <message>
        <source>Count layers</source>
        <translation>统计层数</translation>
    </message>
    <message>
        <source>Once per pixel</source>
        <translation>每像素一次</translation>
    </message>
</context>
<context>
    <name>WorkbenchPage</name>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Hide results</source>
        <translation>隐藏结果</translation>
    </message>
</context>
<context>
    <name>fragstack::AnswerModel</name>
    <message>
        <source>Choose an answer for %1.</source>
        <extracomment>%1 is a fragment&apos;s or a setting&apos;s name.</extracomment>
        <translation>请为“%1”选择答案。</translation>
    </message>
    <message>
        <source>Type a number for %1.</source>
        <extracomment>%1 is a field&apos;s label, such as G.</extracomment>
        <translation>请为“%1”输入一个数。</translation>
    </message>
    <message>
        <source>“%1” is not a number. Write it like 0.25, 1/4 or 25%.</source>
        <translation>“%1”不是数字。请写成 0.25、1/4 或 25% 这样的形式。</translation>
    </message>
    <message>
        <source>Here is the answer</source>
        <translation>答案如下</translation>
    </message>
    <message>
        <source>Right</source>
        <extracomment>Said of an answer: it is correct.</extracomment>
        <translation>正确</translation>
    </message>
    <message>
        <source>Not quite</source>
        <translation>不太对</translation>
    </message>
    <message>
        <source>Not quite. %1.</source>
        <extracomment>%1 is the rule that the student missed, such as &quot;Alpha has its own equation&quot;.</extracomment>
        <translation>不太对。%1。</translation>
    </message>
    <message>
        <source>One answer that works:</source>
        <extracomment>An order or some settings follow on the next line.</extracomment>
        <translation>一种可行的答案：</translation>
    </message>
    <message>
        <source>depth %1, alpha %2</source>
        <translation>深度 %1，Alpha %2</translation>
    </message>
    <message>
        <source>state %1</source>
        <extracomment>%1 is a letter.</extracomment>
        <translation>状态 %1</translation>
    </message>
</context>
<context>
    <name>fragstack::App</name>
    <message>
        <source>Copied</source>
        <translation>已复制</translation>
    </message>
    <message>
        <source>The picture is copied</source>
        <translation>图片已复制</translation>
    </message>
    <message>
        <source>The picture was not saved</source>
        <translation>图片未能保存</translation>
    </message>
</context>
<context>
    <name>fragstack::CompareModel</name>
    <message>
        <source>As it was</source>
        <translation>修改前</translation>
    </message>
    <message>
        <source>In reverse order</source>
        <translation>相反顺序</translation>
    </message>
    <message>
        <source>Opaque first, then back to front</source>
        <translation>先不透明，再从后往前</translation>
    </message>
</context>
<context>
    <name>fragstack::ComputerCheckModel</name>
    <message>
        <source>Running built-in scenes on the GPU and the CPU: %1 of %2</source>
        <translation>正在 GPU 和 CPU 上运行内置场景：%1 / %2</translation>
    </message>
</context>
<context>
    <name>fragstack::ContactSheet</name>
    <message>
        <source>Source × %1, destination × %2</source>
        <translation>源 × %1，目标 × %2</translation>
    </message>
</context>
<context>
    <name>fragstack::CourseModel</name>
    <message>
        <source>The lesson cannot be opened</source>
        <translation>无法打开课程</translation>
    </message>
    <message>
        <source>There is a problem with your saved progress</source>
        <translation>保存的进度有问题</translation>
    </message>
</context>
<context>
    <name>fragstack::ExportForm</name>
    <message>
        <source>The open scene</source>
        <translation>当前场景</translation>
    </message>
    <message>
        <source>“%1” is not a whole number from %2 to %3.</source>
        <translation>“%1”不是 %2 到 %3 的整数。</translation>
    </message>
</context>
<context>
    <name>fragstack::ExportRun</name>
    <message>
        <source>The answer key would replace %1, which already exists.</source>
        <translation>参考答案会替换已有的文件 %1。</translation>
    </message>
    <message>
        <source>Saved as %1. In Moodle, open the question bank and choose Import.</source>
        <extracomment>%1 is a file&apos;s name. &quot;Question bank&quot; and &quot;Import&quot; are Moodle&apos;s own words.</extracomment>
        <translation>已保存为 %1。请在 Moodle 中打开“题库”，选择“导入”。</translation>
    </message>
    <message>
        <source>Saved as %1, with the answer key in %2.</source>
        <extracomment>%1 and %2 are files&apos; names.</extracomment>
        <translation>已保存为 %1，参考答案在 %2 中。</translation>
    </message>
    <message>
        <source>The export was cancelled, and no file was changed.</source>
        <translation>导出已取消，没有改动任何文件。</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>内存不足，无法完成此操作。</translation>
    </message>
</context>
<context>
    <name>fragstack::FragmentModel</name>
    <message>
        <source>now</source>
        <translation>当前</translation>
    </message>
</context>
<context>
    <name>fragstack::FrameModel</name>
    <message>
        <source>GPU agrees</source>
        <translation>GPU 一致</translation>
    </message>
    <message>
        <source>GPU differs</source>
        <translation>GPU 不一致</translation>
    </message>
    <message>
        <source>Cannot be checked</source>
        <translation>无法核对</translation>
    </message>
    <message>
        <source>CPU picture</source>
        <translation>CPU 画面</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>核对中</translation>
    </message>
    <message>
        <source>Read back from the GPU: %1</source>
        <translation>从 GPU 读回：%1</translation>
    </message>
    <message>
        <source>The picture is drawn by the CPU engine, so nothing has checked it.</source>
        <translation>画面由 CPU 引擎绘制，所以未经核对。</translation>
    </message>
    <message>
        <source>Drawn by %1.</source>
        <translation>由 %1 绘制。</translation>
    </message>
    <message>
        <source>The whole frame is still being checked.</source>
        <translation>整个画面仍在核对中。</translation>
    </message>
</context>
<context>
    <name>fragstack::HistoryModel</name>
    <message>
        <source>clear</source>
        <extracomment>The history&apos;s first row: the buffers as they were cleared.</extracomment>
        <translation>清除</translation>
    </message>
    <message>
        <source>Pixel (%1, %2), sample %3</source>
        <translation>像素 (%1, %2)，样本 %3</translation>
    </message>
    <message>
        <source>History of pixel (%1, %2)</source>
        <translation>像素 (%1, %2) 的历史</translation>
    </message>
    <message>
        <source>Still to come, with their own values, by name</source>
        <translation>尚未绘制的片段及其自身的值（按名称排列）</translation>
    </message>
    <message>
        <source>Draws that miss this pixel: %1</source>
        <translation>未覆盖此像素的绘制：%1</translation>
    </message>
</context>
<context>
    <name>fragstack::LessonPlayer</name>
    <message>
        <source>This lesson has not been translated into your language. It is shown in: %1</source>
        <extracomment>%1 is a language&apos;s own name, such as English.</extracomment>
        <translation>本课还没有译成你的语言，当前显示的语言是：%1</translation>
    </message>
    <message>
        <source>Quiz: %1 of %2 right</source>
        <translation>测验：%2 题中答对 %1 题</translation>
    </message>
    <message>
        <source>Goal reached</source>
        <translation>任务完成</translation>
    </message>
    <message>
        <source>Here is one solution</source>
        <translation>这是一种解法</translation>
    </message>
    <message>
        <source>That is right</source>
        <extracomment>The student&apos;s answer is correct.</extracomment>
        <translation>答对了</translation>
    </message>
    <message>
        <source>The answer is %1</source>
        <extracomment>%1 is a number, or a colour&apos;s numbers.</extracomment>
        <translation>答案是 %1</translation>
    </message>
    <message>
        <source>Not quite</source>
        <extracomment>The student&apos;s answer is wrong.</extracomment>
        <translation>不太对</translation>
    </message>
</context>
<context>
    <name>fragstack::PracticeModel</name>
    <message>
        <source>That is not a question&apos;s code. A code has eight letters and digits: check it for a typing slip.</source>
        <translation>这不是有效的题目码。题目码由八位字母和数字组成，请检查是否输错。</translation>
    </message>
    <message>
        <source>This code comes from a newer Fragstack.</source>
        <translation>这个题目码来自较新版本的 Fragstack。</translation>
    </message>
    <message>
        <source>Right answers: %1 of %2</source>
        <translation>%2 题中答对 %1 题</translation>
    </message>
</context>
<context>
    <name>fragstack::ProgressStore</name>
    <message>
        <source>Your progress is not being saved. %1</source>
        <extracomment>%1 is one or two sentences that give the reason.</extracomment>
        <translation>你的进度目前无法保存。%1</translation>
    </message>
    <message>
        <source>Your progress file was damaged, so a new one has been started. The old one is kept as %1.</source>
        <extracomment>%1 is a file&apos;s name.</extracomment>
        <translation>进度文件已损坏，因此新建了一个。旧文件保留为 %1。</translation>
    </message>
    <message>
        <source>Your progress file comes from a newer Fragstack, so a new one has been started. The old one is kept as %1.</source>
        <extracomment>%1 is a file&apos;s name.</extracomment>
        <translation>进度文件来自较新版本的 Fragstack，因此新建了一个。旧文件保留为 %1。</translation>
    </message>
    <message>
        <source>Another copy of Fragstack is holding the file.</source>
        <translation>另一个 Fragstack 正在占用该文件。</translation>
    </message>
    <message>
        <source>%1 cannot be used: %2</source>
        <extracomment>%1 is a file&apos;s name, and %2 the system&apos;s reason.</extracomment>
        <translation>无法使用 %1：%2</translation>
    </message>
</context>
<context>
    <name>fragstack::SceneFiles</name>
    <message>
        <source>Saved as %1</source>
        <translation>已保存为 %1</translation>
    </message>
    <message>
        <source>Unsaved work cannot be kept for recovery. %1</source>
        <translation>无法为未保存的内容保留恢复副本。%1</translation>
    </message>
    <message>
        <source>This scene could not be opened</source>
        <translation>无法打开这个场景</translation>
    </message>
    <message>
        <source>The scene was not saved</source>
        <translation>场景未能保存</translation>
    </message>
    <message>
        <source>Another program has changed %1. Choose where to save your version.</source>
        <translation>其他程序已修改 %1。请选择你的版本的保存位置。</translation>
    </message>
</context>
<context>
    <name>fragstack::SettingsModel</name>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1”不是数字。</translation>
    </message>
</context>
<context>
    <name>fragstack::SideModel</name>
    <message>
        <source>stored depth %1</source>
        <translation>已存深度 %1</translation>
    </message>
    <message>
        <source>fails %1</source>
        <extracomment>Labels the depths that would fail the test. %1 is a function such as LESS.</extracomment>
        <translation>通不过 %1</translation>
    </message>
</context>
<context>
    <name>fragstack::StateModel</name>
    <message>
        <source>State</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>State of %1</source>
        <translation>%1 的状态</translation>
    </message>
    <message>
        <source>its own</source>
        <translation>独用</translation>
    </message>
    <message>
        <source>“%1”, shared by %2</source>
        <extracomment>%1 is a state&apos;s name, and %2 the number of fragments that use it.</extracomment>
        <translation>“%1”，%2 个共用</translation>
    </message>
    <message>
        <source>“%1”, not shared</source>
        <translation>“%1”，未共用</translation>
    </message>
    <message>
        <source>A state needs a name that no other state has.</source>
        <translation>状态需要一个不与其他状态重复的名称。</translation>
    </message>
</context>
<context>
    <name>fragstack::StepPictures</name>
    <message>
        <source>Saved as %1 to %2</source>
        <extracomment>The names of the first and the last of several files.</extracomment>
        <translation>已保存为 %1 至 %2</translation>
    </message>
</context>
<context>
    <name>fragstack::StripModel</name>
    <message>
        <source>End</source>
        <extracomment>The last step, which shows what the pixel finally holds.</extracomment>
        <translation>结束</translation>
    </message>
    <message>
        <source>%1 · step %2 of %3</source>
        <extracomment>%1 is a fragment&apos;s name, or &quot;Start&quot;.</extracomment>
        <translation>%1 · 第 %2/%3 步</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>第 %1/%2 步</translation>
    </message>
</context>
<context>
    <name>fragstack::WhatIf</name>
    <message>
        <source>Off</source>
        <extracomment>The two values of a switch.</extracomment>
        <translation>关</translation>
    </message>
    <message>
        <source>On</source>
        <translation>开</translation>
    </message>
</context>
</TS>
