<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_TW" sourcelanguage="en_GB">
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
        <translation>渲染目標 %1 的 %2 通道</translation>
    </message>
    <message>
        <source>The largest difference is at pixel (%1, %2), sample %3, %4: the CPU stores %5 and the GPU %6.</source>
        <extracomment>%4 names a value, such as &quot;depth&quot;. %5 and %6 are stored numbers.</extracomment>
        <translation>最大的差異在像素 (%1, %2)、樣本 %3，%4：CPU 存的是 %5，GPU 存的是 %6。</translation>
    </message>
    <message>
        <source>The sample lies exactly on an edge, and OpenGL leaves the fill rule to the GPU.</source>
        <translation>樣本正好落在邊上，而 OpenGL 把填滿規則交給 GPU 決定。</translation>
    </message>
    <message>
        <source>Two depths are within rounding of each other, so either may win.</source>
        <translation>兩個深度的差距在捨入誤差之內，哪一個勝出都有可能。</translation>
    </message>
    <message>
        <source>The alpha is within rounding of the alpha test&apos;s threshold.</source>
        <translation>Alpha 與 Alpha 測試門檻的差距在捨入誤差之內。</translation>
    </message>
    <message>
        <source>Each GPU maker chooses its own alpha-to-coverage pattern.</source>
        <translation>Alpha to Coverage 的圖樣由各家 GPU 廠商自訂。</translation>
    </message>
    <message>
        <source>Each GPU maker chooses the size of a depth bias step in OpenGL.</source>
        <translation>在 OpenGL 中，深度偏移的一個刻度有多大，由各家 GPU 廠商自訂。</translation>
    </message>
    <message>
        <source>GPUs differ in how they blend NaN and infinity.</source>
        <translation>不同的 GPU 混合 NaN 與無限大的方式不一樣。</translation>
    </message>
    <message>
        <source>%1 of %2 samples differ.</source>
        <translation>%2 個樣本中有 %1 個不同。</translation>
    </message>
    <message>
        <source>Samples that agree within the rounding that Direct3D allows: %1.</source>
        <translation>在 Direct3D 容許的捨入誤差內一致的樣本：%1 個。</translation>
    </message>
    <message>
        <source>Samples that cannot be checked: %1. %2</source>
        <extracomment>%2 is a sentence that gives the reason.</extracomment>
        <translation>無法核對的樣本：%1 個。%2</translation>
    </message>
</context>
<context>
    <name>AgreementBadge</name>
    <message>
        <source>Close</source>
        <translation>關閉</translation>
    </message>
</context>
<context>
    <name>AllSteps</name>
    <message>
        <source>Saving all steps…</source>
        <translation>正在儲存所有步驟…</translation>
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
        <translation>其實是：%1</translation>
    </message>
</context>
<context>
    <name>AnswerFeedback</name>
    <message>
        <source>Open in Workbench</source>
        <translation>在工作台開啟</translation>
    </message>
    <message>
        <source>Revisit lesson %1</source>
        <translation>複習第 %1 課</translation>
    </message>
</context>
<context>
    <name>AnswerOrder</name>
    <message>
        <source>Draw it earlier</source>
        <translation>提早繪製</translation>
    </message>
    <message>
        <source>Draw it later</source>
        <translation>延後繪製</translation>
    </message>
    <message>
        <source>The top card is drawn first. Drag the cards, or move one with Ctrl+↑ and Ctrl+↓.</source>
        <translation>最上面的卡片最先繪製。請拖曳卡片，或用 Ctrl+↑ 和 Ctrl+↓ 移動。</translation>
    </message>
</context>
<context>
    <name>AnswerPanel</name>
    <message>
        <source>Your colour</source>
        <translation>你的顏色</translation>
    </message>
    <message>
        <source>The right colour</source>
        <translation>正確的顏色</translation>
    </message>
    <message>
        <source>The goal</source>
        <translation>要求的結果</translation>
    </message>
    <message>
        <source>Remind me how it works</source>
        <translation>複習一下原理</translation>
    </message>
    <message>
        <source>Next question</source>
        <extracomment>Verbs on a button: go to the next question, and have the answer checked.</extracomment>
        <translation>下一題</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>對答案</translation>
    </message>
    <message>
        <source>Show the answer</source>
        <translation>顯示答案</translation>
    </message>
    <message>
        <source>Skip</source>
        <extracomment>A verb: leave this question out.</extracomment>
        <translation>跳過</translation>
    </message>
    <message>
        <source>Another like this</source>
        <translation>再來一題類似的</translation>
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
        <translation>你的答案會得到 %1，但題目要的是 %2。%3</translation>
    </message>
    <message>
        <source>Your answer first goes wrong at %1.</source>
        <extracomment>%1 is a fragment&apos;s name.</extracomment>
        <translation>你的答案從 %1 開始出錯。</translation>
    </message>
    <message>
        <source>You gave %1, but the result is %2.</source>
        <translation>你答的是 %1，但結果是 %2。</translation>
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
        <translation>不更動</translation>
    </message>
    <message>
        <source>This order gives the result here. A renderer still draws everything opaque first, and then the translucent fragments from back to front, because that order works at every pixel.</source>
        <translation>這個順序在這裡能得到要求的結果。不過渲染器還是會先畫所有不透明的東西，再由遠到近畫半透明的片段，因為那個順序對每個像素都適用。</translation>
    </message>
    <message>
        <source>Your answer gives the result.</source>
        <translation>你的答案能得到要求的結果。</translation>
    </message>
    <message>
        <source>The answer is %1.</source>
        <translation>答案是 %1。</translation>
    </message>
    <message>
        <source>Look at pixel %1. %2</source>
        <extracomment>%1 is a pixel, such as (2, 0), and %2 whole sentences about it.</extracomment>
        <translation>請看像素 %1。%2</translation>
    </message>
    <message>
        <source>Sample %1</source>
        <translation>樣本 %1</translation>
    </message>
</context>
<context>
    <name>BrushBar</name>
    <message>
        <source>Paint</source>
        <extracomment>The stencil value that the brush paints.</extracomment>
        <translation>塗上</translation>
    </message>
    <message>
        <source>The stencil value to paint</source>
        <translation>要塗上的模板值</translation>
    </message>
    <message>
        <source>Brush size</source>
        <translation>筆刷大小</translation>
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
        <translation>畫面</translation>
    </message>
    <message>
        <source>The arrow keys move the followed pixel.</source>
        <translation>用方向鍵可以移動追蹤的像素。</translation>
    </message>
</context>
<context>
    <name>Code</name>
    <message>
        <source>Fill in these members of %2 first: %3.</source>
        <extracomment>A comment in code. %2 is a variable, and %3 a list of its members.</extracomment>
        <translation>請先填好 %2 的這些成員：%3。</translation>
    </message>
    <message>
        <source>In a real program, create the state once at the start, and only bind it for each draw.</source>
        <translation>在實際的程式中，狀態只要在一開始建立一次，每次繪製時綁定即可。</translation>
    </message>
    <message>
        <source>These values are set outside the state object.</source>
        <translation>這些值在狀態物件之外設定。</translation>
    </message>
    <message>
        <source>The device must support: %2.</source>
        <extracomment>%2 is a list of names from the API.</extracomment>
        <translation>裝置必須支援：%2。</translation>
    </message>
    <message>
        <source>This needs OpenGL %2.</source>
        <extracomment>%2 is a version number.</extracomment>
        <translation>需要 OpenGL %2。</translation>
    </message>
    <message>
        <source>If you use a loader such as GLAD, include its header instead.</source>
        <translation>如果使用 GLAD 之類的載入器，請改為引入它的標頭檔。</translation>
    </message>
    <message>
        <source>The buffers&apos; formats: %2.</source>
        <translation>緩衝區的格式：%2。</translation>
    </message>
    <message>
        <source>Samples in each pixel: %2.</source>
        <translation>每個像素的樣本數：%2。</translation>
    </message>
    <message>
        <source>Disable %2 again after the draw.</source>
        <translation>繪製完請再停用 %2。</translation>
    </message>
    <message>
        <source>The shader does not write this target. Direct3D leaves it alone, but %1 needs a write mask of 0.</source>
        <extracomment>%1 is an API, such as Vulkan.</extracomment>
        <translation>著色器不寫入這個渲染目標。Direct3D 不會動它，但 %1 需要把寫入遮罩設為 0。</translation>
    </message>
    <message>
        <source>The scene binds this buffer as read-only, so writes are off.</source>
        <translation>場景把這個緩衝區綁定為唯讀，所以寫入是關閉的。</translation>
    </message>
    <message>
        <source>There are no stencil bits, so the stencil test does nothing.</source>
        <translation>沒有模板位元，所以模板測試不起作用。</translation>
    </message>
    <message>
        <source>WebGPU has no switch for the depth test. Always passing and never writing does the same.</source>
        <translation>WebGPU 沒有深度測試的開關。一律通過且從不寫入，效果相同。</translation>
    </message>
    <message>
        <source>WebGPU has no switch for the stencil test. Its default stencil state does nothing.</source>
        <translation>WebGPU 沒有模板測試的開關。它預設的模板狀態不起任何作用。</translation>
    </message>
    <message>
        <source>Direct3D&apos;s %2 is %3 here: plain INCR and DECR wrap in Direct3D, but saturate in OpenGL.</source>
        <extracomment>%2 and %3 are stencil operations.</extracomment>
        <translation>Direct3D 的 %2 在這裡是 %3：單純的 INCR 和 DECR 在 Direct3D 會繞回，在 OpenGL 則會停在端點。</translation>
    </message>
    <message>
        <source>Direct3D uses only the low 8 bits of the reference.</source>
        <translation>Direct3D 只使用參考值的低 8 位元。</translation>
    </message>
    <message>
        <source>min and max ignore the factors, and WebGPU requires both to be &quot;one&quot;.</source>
        <translation>min 和 max 會忽略係數，而 WebGPU 要求兩個係數都是 &quot;one&quot;。</translation>
    </message>
    <message>
        <source>%1 has no ALPHA_FACTOR. A blend constant with its alpha in all four channels does the same.</source>
        <translation>%1 沒有 ALPHA_FACTOR。把混合常數的四個通道都設成常數的 Alpha，效果相同。</translation>
    </message>
    <message>
        <source>The shader writes SV_Coverage, which turns alpha-to-coverage off in Direct3D. In %1 you must turn it off yourself.</source>
        <translation>著色器寫入了 SV_Coverage，這在 Direct3D 會關閉 Alpha to Coverage。在 %1 則必須自行關閉。</translation>
    </message>
    <message>
        <source>OpenGL counts rows from the bottom.</source>
        <translation>OpenGL 的橫列是從底部數起的。</translation>
    </message>
    <message>
        <source>A negative height (Vulkan 1.1) makes y point up in clip space, as in Direct3D.</source>
        <translation>負的高度（Vulkan 1.1）會讓裁切空間的 y 朝上，和 Direct3D 一樣。</translation>
    </message>
    <message>
        <source>With one sample, OpenGL ignores the sample mask. An empty scissor rectangle rejects everything in its place.</source>
        <translation>只有一個樣本時，OpenGL 會忽略取樣遮罩，所以改用空的裁剪矩形擋下所有片段。</translation>
    </message>
    <message>
        <source>%1 has no %2, so it is left out and the result may differ.</source>
        <extracomment>%1 is an API, and %2 a setting of Direct3D 12.</extracomment>
        <translation>%1 沒有 %2，所以將它省略，結果可能不同。</translation>
    </message>
    <message>
        <source>%1 has no %2, so %3 stands in for it.</source>
        <extracomment>%1 is an API; %2 and %3 are formats.</extracomment>
        <translation>%1 沒有 %2，所以用 %3 代替。</translation>
    </message>
    <message>
        <source>%1 has no ALPHA_FACTOR, and BLEND_FACTOR needs the constant&apos;s colour too, so the result may differ.</source>
        <translation>%1 沒有 ALPHA_FACTOR，而 BLEND_FACTOR 又要用到常數的顏色，所以結果可能不同。</translation>
    </message>
    <message>
        <source>In clip space, OpenGL&apos;s z runs from -w to w, and Direct3D&apos;s from 0 to w.</source>
        <translation>在裁切空間中，OpenGL 的 z 從 -w 到 w，Direct3D 的則從 0 到 w。</translation>
    </message>
    <message>
        <source>Direct3D clamps a biased or shader-written depth to the viewport&apos;s range. %1 does so only with depth clamping on, which also turns clipping off.</source>
        <translation>Direct3D 會把偏移過或由著色器寫入的深度箝制在視埠的範圍內。%1 只有在開啟深度箝制時才這麼做，而這也會關閉裁切。</translation>
    </message>
    <message>
        <source>In %1, the size of a depth bias step varies between GPUs.</source>
        <translation>在 %1 中，深度偏移一個刻度的大小因 GPU 而異。</translation>
    </message>
    <message>
        <source>This bias is an integer, so it cannot hold the scene&apos;s value.</source>
        <translation>這個偏移是整數，所以無法表示場景中的值。</translation>
    </message>
    <message>
        <source>On an SNORM target, Direct3D lets the factor 1 - x reach 2. %1 may stop it at 1.</source>
        <translation>在 SNORM 渲染目標上，Direct3D 允許係數 1 - x 達到 2。%1 可能只讓它到 1。</translation>
    </message>
    <message>
        <source>WebGPU allows alpha-to-coverage only with several samples and a target 0 that blends and has alpha, so it is left off.</source>
        <translation>WebGPU 只在有多個樣本，且渲染目標 0 可混合又有 Alpha 時才允許 Alpha to Coverage，所以這裡不開啟。</translation>
    </message>
    <message>
        <source>With one sample, OpenGL ignores alpha-to-coverage, and Direct3D does not.</source>
        <translation>只有一個樣本時，OpenGL 會忽略 Alpha to Coverage，Direct3D 則不會。</translation>
    </message>
    <message>
        <source>WebGPU has only 1 or 4 samples, so 4 stands in for %2.</source>
        <translation>WebGPU 的樣本數只能是 1 或 4，所以用 4 代替 %2。</translation>
    </message>
    <message>
        <source>%1 may refuse a viewport whose minimum depth is above its maximum.</source>
        <translation>%1 可能會拒絕最小深度大於最大深度的視埠。</translation>
    </message>
    <message>
        <source>The state of: %1</source>
        <extracomment>%1 is a list of draws.</extracomment>
        <translation>這些繪製的狀態：%1</translation>
    </message>
    <message>
        <source>The state “%1”, used by: %2</source>
        <translation>狀態「%1」，用於：%2</translation>
    </message>
    <message>
        <source>The scene&apos;s states for %1, written by Fragstack.</source>
        <extracomment>%1 is an API, such as Vulkan.</extracomment>
        <translation>場景中各個狀態的 %1 寫法，由 Fragstack 產生。</translation>
    </message>
    <message>
        <source>The scene has no draws, so no state is in use.</source>
        <translation>場景中沒有任何繪製，所以沒有用到任何狀態。</translation>
    </message>
    <message>
        <source>Direct3D rejects this state. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>Direct3D 會拒絕這個狀態。%1</translation>
    </message>
</context>
<context>
    <name>CodeListing</name>
    <message>
        <source>The state as code</source>
        <translation>狀態的程式碼</translation>
    </message>
</context>
<context>
    <name>CodeSheet</name>
    <message>
        <source>The state as code</source>
        <translation>狀態的程式碼</translation>
    </message>
    <message>
        <source>Lines just changed: %1</source>
        <translation>剛才變更了 %1 行</translation>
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
        <translation>複製</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>關閉</translation>
    </message>
</context>
<context>
    <name>CodeTab</name>
    <message>
        <source>Graphics API</source>
        <translation>繪圖 API</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>複製</translation>
    </message>
    <message>
        <source>Show the code large, beside its settings</source>
        <translation>放大程式碼，與設定並排顯示</translation>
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
        <translation>%1：沒有錯誤或警告。</translation>
    </message>
    <message>
        <source>The graphics API: %1.</source>
        <translation>繪圖 API：%1。</translation>
    </message>
    <message>
        <source>The language of results and messages.</source>
        <translation>結果與訊息使用的語言。</translation>
    </message>
    <message>
        <source>Shows this help.</source>
        <translation>顯示這份說明。</translation>
    </message>
    <message>
        <source>There is no option “%1”.</source>
        <translation>沒有「%1」這個選項。</translation>
    </message>
    <message>
        <source>An argument is missing: %1</source>
        <translation>缺少引數：%1</translation>
    </message>
    <message>
        <source>There is one argument too many: %1</source>
        <translation>多了一個引數：%1</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>用法：%1</translation>
    </message>
    <message>
        <source>[options]</source>
        <translation>[選項]</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>選項：</translation>
    </message>
    <message>
        <source>The option --%1 is required.</source>
        <translation>必須指定 --%1 選項。</translation>
    </message>
    <message>
        <source>--%1 takes one of %2, not “%3”.</source>
        <translation>--%1 的值必須是 %2 其中之一，不能是「%3」。</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from %2 to %3, not “%4”.</source>
        <translation>--%1 的值必須是 %2 到 %3 的整數，不能是「%4」。</translation>
    </message>
    <message>
        <source>--%1 takes two whole numbers, as in %2, not “%3”.</source>
        <translation>--%1 的值必須是兩個整數，例如 %2，不能是「%3」。</translation>
    </message>
    <message>
        <source>For help, run: %1</source>
        <translation>如需說明，請執行：%1</translation>
    </message>
    <message>
        <source>Shows every step at one pixel, with its numbers.</source>
        <translation>列出一個像素上的每個步驟及其數值。</translation>
    </message>
    <message>
        <source>Prints the final buffers, as one line of JSON for each scene.</source>
        <translation>印出最終的緩衝區，每個場景一行 JSON。</translation>
    </message>
    <message>
        <source>Saves the picture of target 0.</source>
        <translation>儲存渲染目標 0 的圖片。</translation>
    </message>
    <message>
        <source>Runs scenes on the CPU and the GPU, and counts the samples that differ.</source>
        <translation>分別在 CPU 和 GPU 上執行場景，並計算有多少樣本不同。</translation>
    </message>
    <message>
        <source>Lists the errors and warnings in scenes and lesson folders.</source>
        <translation>列出場景與課程資料夾中的錯誤和警告。</translation>
    </message>
    <message>
        <source>Generates questions, with their answers.</source>
        <translation>產生題目與答案。</translation>
    </message>
    <message>
        <source>Lists the lessons of the course.</source>
        <translation>列出所有課程。</translation>
    </message>
    <message>
        <source>Prints each state of a scene as code for a graphics API.</source>
        <translation>把場景的每個狀態印成某個繪圖 API 的程式碼。</translation>
    </message>
    <message>
        <source>Which engine draws. The GPU needs a display.</source>
        <translation>用哪個引擎繪製。GPU 需要顯示環境。</translation>
    </message>
    <message>
        <source>Prints the list as JSON.</source>
        <translation>以 JSON 印出清單。</translation>
    </message>
    <message>
        <source>%1 (steps: %2)</source>
        <extracomment>%1 is a lesson&apos;s title, and %2 its number of steps.</extracomment>
        <translation>%1（%2 個步驟）</translation>
    </message>
    <message>
        <source>One or more of these, with commas between them: %1. Without it, the quiz mixes all.</source>
        <extracomment>%1 is a list of topics&apos; names.</extracomment>
        <translation>從下列主題選一個或多個，以逗號分隔：%1。若不指定，測驗會涵蓋所有主題。</translation>
    </message>
    <message>
        <source>1, 2 or 3. Without it, the quiz mixes all.</source>
        <translation>1、2 或 3。若不指定，測驗會涵蓋所有難度。</translation>
    </message>
    <message>
        <source>How many questions to make.</source>
        <translation>要出幾題。</translation>
    </message>
    <message>
        <source>How many versions of each question to make, with different numbers.</source>
        <translation>每題要出幾個數字不同的版本。</translation>
    </message>
    <message>
        <source>The same seed gives the same questions.</source>
        <translation>相同的種子會產生相同的題目。</translation>
    </message>
    <message>
        <source>The format to write.</source>
        <translation>輸出的格式。</translation>
    </message>
    <message>
        <source>The title of the worksheet, or of the Moodle category.</source>
        <translation>學習單的標題，或 Moodle 類別的名稱。</translation>
    </message>
    <message>
        <source>The paper size of a PDF.</source>
        <translation>PDF 的紙張大小。</translation>
    </message>
    <message>
        <source>Whose names the questions use for factors and operations.</source>
        <translation>題目中的係數和運算要採用哪個 API 的名稱。</translation>
    </message>
    <message>
        <source>Makes the last question from this scene&apos;s followed pixel.</source>
        <translation>用這個場景追蹤的像素出最後一題。</translation>
    </message>
    <message>
        <source>The final value that the scene&apos;s question asks for.</source>
        <translation>場景題要問的最終值。</translation>
    </message>
    <message>
        <source>The file to write, in place of standard output. A PDF needs one, and its answer key goes beside it.</source>
        <translation>寫入這個檔案，而不寫到標準輸出。PDF 必須指定檔案，解答會存在它旁邊。</translation>
    </message>
    <message>
        <source>The answer key is in %1.</source>
        <translation>解答在 %1。</translation>
    </message>
    <message>
        <source>The PNG file to write.</source>
        <translation>要寫入的 PNG 檔案。</translation>
    </message>
    <message>
        <source>%1 has no target 0, so there is no picture.</source>
        <translation>%1 沒有渲染目標 0，所以沒有圖片。</translation>
    </message>
    <message>
        <source>At the end: colour %1, depth %2, stencil %3.</source>
        <translation>最後：顏色 %1，深度 %2，模板 %3。</translation>
    </message>
    <message>
        <source>The pixel to follow, in place of the scene&apos;s own.</source>
        <translation>要追蹤的像素，取代場景原本指定的像素。</translation>
    </message>
    <message>
        <source>The sample to explain.</source>
        <translation>要解說的樣本。</translation>
    </message>
    <message>
        <source>The target to explain.</source>
        <translation>要解說的渲染目標。</translation>
    </message>
    <message>
        <source>Prints every sample and target as JSON.</source>
        <translation>以 JSON 印出每個樣本和渲染目標。</translation>
    </message>
    <message>
        <source>Each side of the window must be from 320 to 8192 pixels.</source>
        <translation>視窗的每一邊都必須在 320 到 8192 像素之間。</translation>
    </message>
    <message>
        <source>Opens the window, which teaches the GPU&apos;s depth test, stencil test and blending.</source>
        <translation>開啟視窗，學習 GPU 的深度測試、模板測試與混合。</translation>
    </message>
    <message>
        <source>Commands, each with its own --help:</source>
        <translation>指令（各有自己的 --help）：</translation>
    </message>
    <message>
        <source>Opens a lesson of the course.</source>
        <translation>開啟其中一課。</translation>
    </message>
    <message>
        <source>Starts in presenter mode.</source>
        <translation>以簡報模式啟動。</translation>
    </message>
    <message>
        <source>The window&apos;s size.</source>
        <translation>視窗的大小。</translation>
    </message>
    <message>
        <source>Saves the settled window, and quits.</source>
        <translation>等視窗畫面穩定後存成圖片，然後結束。</translation>
    </message>
    <message>
        <source>Shows the version.</source>
        <translation>顯示版本。</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file.</source>
        <translation>「%1」既不是指令，也不是檔案。</translation>
    </message>
    <message>
        <source>The course has no lesson “%1”. “fragstack lessons” lists them.</source>
        <extracomment>Keep “fragstack lessons”: it is a command.</extracomment>
        <translation>課程中沒有「%1」這一課。用「fragstack lessons」可以列出各課。</translation>
    </message>
    <message>
        <source>There is no display to open the window on.</source>
        <translation>沒有可以開啟視窗的顯示環境。</translation>
    </message>
    <message>
        <source>The interface could not be loaded. A Qt Quick module may be missing.</source>
        <translation>無法載入介面。可能缺少某個 Qt Quick 模組。</translation>
    </message>
    <message>
        <source>The results could not be written.</source>
        <translation>無法寫出結果。</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>記憶體不足，無法執行。</translation>
    </message>
    <message>
        <source>Runs built-in scenes on this computer&apos;s GPU, and reports what agrees and what it lacks.</source>
        <translation>在這台電腦的 GPU 上執行內建場景，並回報哪些一致、缺少哪些功能。</translation>
    </message>
    <message>
        <source>Which release&apos;s kinds of question the seed chooses from. The window uses “newest”.</source>
        <extracomment>Keep “newest”: it is typed as it stands.</extracomment>
        <translation>種子要從哪一版的題型中挑選。視窗使用「newest」。</translation>
    </message>
</context>
<context>
    <name>Commands</name>
    <message>
        <source>Untitled scene</source>
        <translation>未命名場景</translation>
    </message>
    <message>
        <source>Open a scene</source>
        <translation>開啟場景</translation>
    </message>
    <message>
        <source>Scenes (*.json)</source>
        <translation>場景 (*.json)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>所有檔案 (*)</translation>
    </message>
    <message>
        <source>Save the scene</source>
        <translation>儲存場景</translation>
    </message>
</context>
<context>
    <name>CompareMenu</name>
    <message>
        <source>With its counterpart in the gallery</source>
        <translation>與範例集中對應的場景比較</translation>
    </message>
    <message>
        <source>With a copy of the scene as it is now</source>
        <translation>與目前場景的副本比較</translation>
    </message>
    <message>
        <source>With the reverse order</source>
        <translation>與相反的順序比較</translation>
    </message>
    <message>
        <source>With the sorted order</source>
        <translation>與排序後的順序比較</translation>
    </message>
</context>
<context>
    <name>ComputerCheck</name>
    <message>
        <source>This GPU agrees with the CPU engine on every scene that it can run: %1 of %2.</source>
        <translation>這個 GPU 在所有能執行的場景中都與 CPU 引擎一致：%2 個場景中的 %1 個。</translation>
    </message>
    <message>
        <source>This GPU differs from the CPU engine on %1 of %2 scenes. The explanations and grades still hold, since they come from the CPU engine. A newer graphics driver may help.</source>
        <translation>這個 GPU 在 %2 個場景中有 %1 個與 CPU 引擎不同。說明和評分都來自 CPU 引擎，所以仍然正確。更新顯示卡驅動程式或許能解決。</translation>
    </message>
    <message>
        <source>OpenGL 3.3 is not available here, as is usual on a remote desktop. Everything still works, with the CPU engine&apos;s picture in place of the GPU&apos;s.</source>
        <translation>這裡無法使用 OpenGL 3.3，這在遠端桌面上很常見。所有功能照常運作，只是改為顯示 CPU 引擎的畫面，而不是 GPU 的。</translation>
    </message>
    <message>
        <source>System: %1</source>
        <translation>系統：%1</translation>
    </message>
    <message>
        <source>GPU: %1</source>
        <translation>GPU：%1</translation>
    </message>
    <message>
        <source>Driver: %1</source>
        <translation>驅動程式：%1</translation>
    </message>
    <message>
        <source>Scenes that differ:</source>
        <translation>結果不同的場景：</translation>
    </message>
    <message>
        <source>Further scenes that differ: %1</source>
        <translation>其他結果不同的場景：%1 個</translation>
    </message>
    <message>
        <source>What this GPU lacks, which is no fault. Such scenes get the CPU engine&apos;s picture:</source>
        <translation>這個 GPU 缺少下列功能，這不是錯誤。這類場景會顯示 CPU 引擎的畫面：</translation>
    </message>
    <message>
        <source>%1 (scenes: %2)</source>
        <extracomment>%1 is a sentence that says what is lacking, and %2 a count.</extracomment>
        <translation>%1（%2 個場景）</translation>
    </message>
</context>
<context>
    <name>ComputerCheckSheet</name>
    <message>
        <source>Check this computer</source>
        <translation>檢查這台電腦</translation>
    </message>
    <message>
        <source>Copy the report</source>
        <translation>複製報告</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>關閉</translation>
    </message>
</context>
<context>
    <name>CourseOverview</name>
    <message>
        <source>From fragment to pixel</source>
        <translation>從片段到像素</translation>
    </message>
    <message>
        <source>Lessons finished: %1 of %2</source>
        <translation>已完成 %1 課，共 %2 課</translation>
    </message>
    <message>
        <source>Each lesson takes five to ten minutes. Your place is saved as you go.</source>
        <translation>每一課約五到十分鐘，進度會隨時自動儲存。</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>詞彙表</translation>
    </message>
    <message>
        <source>Go to Practice</source>
        <translation>前往練習</translation>
    </message>
    <message>
        <source>Continue with lesson %1</source>
        <translation>繼續第 %1 課</translation>
    </message>
    <message>
        <source>Start the first lesson</source>
        <translation>開始第一課</translation>
    </message>
    <message>
        <source>Open a lesson folder…</source>
        <extracomment>Opens a lesson that a teacher has written.</extracomment>
        <translation>開啟課程資料夾…</translation>
    </message>
    <message>
        <source>Reset lesson progress…</source>
        <translation>重設課程進度…</translation>
    </message>
    <message>
        <source>Choose the lesson.json in the lesson&apos;s folder</source>
        <extracomment>Keep the file&apos;s name as it is.</extracomment>
        <translation>請選擇課程資料夾中的 lesson.json</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>課程</translation>
    </message>
    <message>
        <source>Reset lesson progress?</source>
        <translation>要重設課程進度嗎？</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>重設</translation>
    </message>
    <message>
        <source>Every lesson will count as not started. This cannot be undone.</source>
        <translation>每一課都會回到尚未開始的狀態，而且無法復原。</translation>
    </message>
</context>
<context>
    <name>DepthRuler</name>
    <message>
        <source>passes</source>
        <extracomment>Labels the depths that pass the test.</extracomment>
        <translation>通過</translation>
    </message>
</context>
<context>
    <name>Diagnostics</name>
    <message>
        <source>The file cannot be read: %1</source>
        <translation>無法讀取檔案：%1</translation>
    </message>
    <message>
        <source>The file is larger than the size limit of %1 MiB.</source>
        <translation>檔案超過 %1 MiB 的大小上限。</translation>
    </message>
    <message>
        <source>The file&apos;s encoding is not UTF-8, UTF-16 or %1. Save it as UTF-8.</source>
        <translation>檔案的編碼不是 UTF-8、UTF-16 或 %1。請存成 UTF-8。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>檔案是空的。</translation>
    </message>
    <message>
        <source>Lists and objects go deeper than the nesting limit of %1.</source>
        <translation>清單與物件的巢狀層數超過 %1 層的上限。</translation>
    </message>
    <message>
        <source>This is not valid JSON: a value is missing or misspelt here.</source>
        <translation>這不是有效的 JSON：這裡少了一個值，或是拼錯了。</translation>
    </message>
    <message>
        <source>A comma or a closing bracket is missing before this point.</source>
        <translation>這個位置之前少了逗號或右括號。</translation>
    </message>
    <message>
        <source>A colon is missing after the member&apos;s name.</source>
        <translation>成員名稱後面少了冒號。</translation>
    </message>
    <message>
        <source>A name in straight double quotes, or a closing brace, is expected here.</source>
        <translation>這裡應該是用半形直雙引號括住的名稱，或是右大括號。</translation>
    </message>
    <message>
        <source>This number is malformed or too large.</source>
        <translation>這個數字格式有誤或太大。</translation>
    </message>
    <message>
        <source>A quotation or a comment begins here and is never closed.</source>
        <translation>從這裡開始的引號或註解沒有結束。</translation>
    </message>
    <message>
        <source>There is more text after the closing brace.</source>
        <translation>右大括號後面還有多餘的文字。</translation>
    </message>
    <message>
        <source>The member “%1” is given twice.</source>
        <translation>成員「%1」出現了兩次。</translation>
    </message>
    <message>
        <source>The file has format version %1, and this release reads up to version %2. Update Fragstack to open it.</source>
        <translation>檔案的格式版本是 %1，而這一版最高只能讀取版本 %2。請更新 Fragstack 再開啟。</translation>
    </message>
    <message>
        <source>An object in { } is expected.</source>
        <translation>應該是用 { } 括住的物件。</translation>
    </message>
    <message>
        <source>A list in [ ] is expected.</source>
        <translation>應該是用 [ ] 括住的清單。</translation>
    </message>
    <message>
        <source>Text in double quotes is expected.</source>
        <translation>應該是用雙引號括住的文字。</translation>
    </message>
    <message>
        <source>Either true or false is expected.</source>
        <translation>應該是 true 或 false。</translation>
    </message>
    <message>
        <source>A number is expected, not “%1”. Write decimals with a point, as in 0.5.</source>
        <translation>應該是數字，而不是「%1」。小數請用小數點，例如 0.5。</translation>
    </message>
    <message>
        <source>A finite number is expected.</source>
        <translation>應該是有限的數字。</translation>
    </message>
    <message>
        <source>A whole number from %1 to %2 is expected, not %3.</source>
        <translation>應該是 %1 到 %2 的整數，而不是 %3。</translation>
    </message>
    <message>
        <source>A number from %1 to %2 is expected, not %3.</source>
        <translation>應該是 %1 到 %2 的數字，而不是 %3。</translation>
    </message>
    <message>
        <source>A colour is three or four numbers, or text like &quot;#FF8800&quot;.</source>
        <translation>顏色是三或四個數字，或是像 &quot;#FF8800&quot; 這樣的文字。</translation>
    </message>
    <message>
        <source>A write mask is a number from 0 to 15, or letters like &quot;RGB&quot;.</source>
        <translation>寫入遮罩是 0 到 15 的數字，或是像 &quot;RGB&quot; 這樣的字母。</translation>
    </message>
    <message>
        <source>This list&apos;s length must be %1, but it is %2.</source>
        <translation>這個清單的長度必須是 %1，但現在是 %2。</translation>
    </message>
    <message>
        <source>There are %2 entries, and the limit is %1.</source>
        <translation>共有 %2 個項目，但上限是 %1 個。</translation>
    </message>
    <message>
        <source>The member “%1” is missing.</source>
        <translation>缺少成員「%1」。</translation>
    </message>
    <message>
        <source>There is no member “%1” here. Did you mean “%2”?</source>
        <translation>這裡沒有「%1」這個成員。你是指「%2」嗎？</translation>
    </message>
    <message>
        <source>“%1” is not a known name. Did you mean %2?</source>
        <translation>不認得「%1」這個名稱。你是指 %2 嗎？</translation>
    </message>
    <message>
        <source>The scene has no state named “%1”.</source>
        <translation>場景中沒有名為「%1」的狀態。</translation>
    </message>
    <message>
        <source>The scene has no state named “%1”. Did you mean “%2”?</source>
        <translation>場景中沒有名為「%1」的狀態。你是指「%2」嗎？</translation>
    </message>
    <message>
        <source>“%1” and “%2” cannot both be given. Keep one.</source>
        <translation>「%1」和「%2」不能同時指定，請只留一個。</translation>
    </message>
    <message>
        <source>A rectangle&apos;s width and height cannot be negative.</source>
        <translation>矩形的寬和高不能是負數。</translation>
    </message>
    <message>
        <source>The number of samples must be 1, 2, 4, 8 or 16, not %1.</source>
        <translation>樣本數必須是 1、2、4、8 或 16，不能是 %1。</translation>
    </message>
    <message>
        <source>The pixel lies outside the %1 × %2 target. Counting starts at 0.</source>
        <translation>像素位於 %1 × %2 的渲染目標之外。座標是從 0 算起的。</translation>
    </message>
    <message>
        <source>The size limit is %1 pixels a side, and this asks for %2.</source>
        <translation>每邊的上限是 %1 像素，這裡卻要求 %2。</translation>
    </message>
    <message>
        <source>At this size, with these samples and targets, the buffers are over the memory limit of %1 GiB.</source>
        <translation>以這個大小、樣本數和渲染目標來算，緩衝區會超過 %1 GiB 的記憶體上限。</translation>
    </message>
    <message>
        <source>The draws have more triangles than the limit of %1.</source>
        <translation>所有繪製的三角形總數超過 %1 個的上限。</translation>
    </message>
    <message>
        <source>The triangles&apos; bounding boxes hold more samples in all than the limit of %1.</source>
        <translation>三角形的包圍盒所含的樣本總數超過 %1 個的上限。</translation>
    </message>
    <message>
        <source>%1 is a colour factor, and Direct3D rejects those in the alpha equation. Use the matching ALPHA factor.</source>
        <translation>%1 是顏色係數，Direct3D 不允許用在 Alpha 方程式中。請改用對應的 ALPHA 係數。</translation>
    </message>
    <message>
        <source>A logic op takes the place of blending, so BlendEnable and LogicOpEnable cannot both be on.</source>
        <translation>邏輯運算會取代混合，所以 BlendEnable 和 LogicOpEnable 不能同時開啟。</translation>
    </message>
    <message>
        <source>One logic op serves all targets, so LogicOpEnable needs IndependentBlendEnable to be off.</source>
        <translation>所有渲染目標共用一個邏輯運算，所以使用 LogicOpEnable 時必須關閉 IndependentBlendEnable。</translation>
    </message>
    <message>
        <source>Logic ops work on UINT formats only, and target %1 is %2.</source>
        <translation>邏輯運算只能用於 UINT 格式，而渲染目標 %1 是 %2。</translation>
    </message>
    <message>
        <source>Integer formats cannot blend, and target %1 is %2.</source>
        <translation>整數格式不能混合，而渲染目標 %1 是 %2。</translation>
    </message>
    <message>
        <source>A SRC1 factor turns on dual-source blending, which allows target 0 only. Target %1 cannot take part.</source>
        <translation>SRC1 係數會開啟雙來源混合，這時只能使用渲染目標 0，不能使用渲染目標 %1。</translation>
    </message>
    <message>
        <source>A SRC1 factor reads the shader&apos;s second output, so the draw must write outputs 0 and 1.</source>
        <translation>SRC1 係數會讀取著色器的第二個輸出，所以這次繪製必須寫入輸出 0 和輸出 1。</translation>
    </message>
    <message>
        <source>With a SRC1 factor, Direct3D defines only adding and subtracting, not %1.</source>
        <translation>使用 SRC1 係數時，Direct3D 只定義了相加和相減，沒有定義 %1。</translation>
    </message>
    <message>
        <source>The viewport&apos;s depths must lie between 0 and 1.</source>
        <translation>視埠的深度必須在 0 到 1 之間。</translation>
    </message>
    <message>
        <source>This reads the alpha of output 0, which the draw does not write.</source>
        <translation>這會讀取輸出 0 的 Alpha，但這次繪製並沒有寫入輸出 0。</translation>
    </message>
    <message>
        <source>The file is not Unicode, so it was read as %1. Check its names, and save it as UTF-8.</source>
        <translation>檔案不是 Unicode，所以當成 %1 讀取。請檢查其中的名稱，並存成 UTF-8。</translation>
    </message>
    <message>
        <source>SampleMask has no bit set for any sample, so nothing is drawn. Its default is all ones, not 0.</source>
        <translation>SampleMask 中沒有任何樣本的位元是 1，所以什麼都畫不出來。它的預設值是所有位元皆為 1，而不是 0。</translation>
    </message>
    <message>
        <source>The write mask is 0, and neither depth nor stencil is written, so the draw changes nothing.</source>
        <translation>寫入遮罩是 0，深度和模板也都不寫入，所以這次繪製不會改變任何東西。</translation>
    </message>
    <message>
        <source>Depth is never written while the depth test is off. To write without testing, turn the test on and use ALWAYS.</source>
        <translation>深度測試關閉時，絕不會寫入深度。若要只寫入而不測試，請開啟測試並使用 ALWAYS。</translation>
    </message>
    <message>
        <source>The depth view is read-only, so depth is not written.</source>
        <translation>深度檢視是唯讀的，所以不會寫入深度。</translation>
    </message>
    <message>
        <source>There is no stencil buffer, so the stencil test always passes and writes nothing.</source>
        <translation>沒有模板緩衝區，所以模板測試一律通過，也不寫入任何東西。</translation>
    </message>
    <message>
        <source>Only the low 8 bits of the reference count, so %1 acts as %2.</source>
        <translation>參考值只有低 8 位元有效，所以 %1 等同於 %2。</translation>
    </message>
    <message>
        <source>Back faces are drawn, but the stencil test is set up for front faces only.</source>
        <translation>背面也會繪製，但模板測試只設定了正面。</translation>
    </message>
    <message>
        <source>The blend factors have no effect while blending is off.</source>
        <translation>混合關閉時，混合係數沒有作用。</translation>
    </message>
    <message>
        <source>Target %1 has blend state of its own, which is ignored: without independent blending, target 0&apos;s governs all.</source>
        <translation>渲染目標 %1 有自己的混合狀態，但會被忽略：沒有開啟獨立混合時，一律採用渲染目標 0 的設定。</translation>
    </message>
    <message>
        <source>The bias counts steps of the depth format, not units of depth, so %1 does next to nothing.</source>
        <translation>偏移的單位是深度格式的刻度，而不是深度值，所以 %1 幾乎沒有作用。</translation>
    </message>
    <message>
        <source>The lower depth bound is above the upper one, so every sample fails.</source>
        <translation>深度界限的下限大於上限，所以每個樣本都會失敗。</translation>
    </message>
    <message>
        <source>The scissor rectangle is empty, so nothing is drawn. Its numbers are left, top, right and bottom.</source>
        <translation>裁剪矩形是空的，所以什麼都畫不出來。它的四個數字依序是左、上、右、下。</translation>
    </message>
    <message>
        <source>MinDepth is above MaxDepth. Only newer versions of Direct3D 12 allow that.</source>
        <translation>MinDepth 大於 MaxDepth。只有較新版的 Direct3D 12 允許這樣設定。</translation>
    </message>
    <message>
        <source>The shader writes SV_Coverage, which turns alpha-to-coverage off.</source>
        <translation>著色器寫入了 SV_Coverage，這會關閉 Alpha to Coverage。</translation>
    </message>
    <message>
        <source>With one sample, alpha-to-coverage can only keep or drop the whole pixel.</source>
        <translation>只有一個樣本時，Alpha to Coverage 只能保留或捨棄整個像素。</translation>
    </message>
    <message>
        <source>This target clamps colours to 1, so %1 acts as 1. If the scale is 0–255, divide by 255.</source>
        <translation>這個渲染目標會把顏色箝制到 1，所以 %1 等同於 1。如果用的是 0–255 的範圍，請除以 255。</translation>
    </message>
    <message>
        <source>An integer target drops the fraction of %1.</source>
        <translation>整數渲染目標會捨去 %1 的小數部分。</translation>
    </message>
    <message>
        <source>%1 does not fit in %2 bits. Its low bits are used here, but a GPU may saturate it instead.</source>
        <translation>%1 無法用 %2 位元表示。這裡取它的低位元，但 GPU 也可能讓它停在範圍的端點。</translation>
    </message>
    <message>
        <source>A clear depth lies between 0 and 1, so %1 is clamped.</source>
        <translation>深度清除值必須在 0 到 1 之間，所以 %1 會被箝制。</translation>
    </message>
    <message>
        <source>error</source>
        <translation>錯誤</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>This member has no effect on this kind of figure.</source>
        <translation>這個成員對這種圖形沒有作用。</translation>
    </message>
</context>
<context>
    <name>EnlargedPixel</name>
    <message>
        <source>Sample %1</source>
        <translation>樣本 %1</translation>
    </message>
</context>
<context>
    <name>ExportChoices</name>
    <message>
        <source>PDF worksheet</source>
        <translation>PDF 學習單</translation>
    </message>
    <message>
        <source>To print, with a separate answer key that has the worked steps.</source>
        <translation>供列印使用，另附含解題步驟的解答。</translation>
    </message>
    <message>
        <source>For Moodle&apos;s question bank, with feedback on common mistakes.</source>
        <translation>供 Moodle 題庫使用，附有針對常見錯誤的回饋。</translation>
    </message>
    <message>
        <source>A text file for Moodle. Most questions become multiple choice.</source>
        <translation>供 Moodle 使用的文字檔。大部分題目會變成選擇題。</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>標題</translation>
    </message>
    <message>
        <source>Topics</source>
        <translation>主題</translation>
    </message>
    <message>
        <source>All</source>
        <extracomment>All topics.</extracomment>
        <translation>全部</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>難度</translation>
    </message>
    <message>
        <source>Mixed</source>
        <extracomment>Questions of every level.</extracomment>
        <translation>綜合</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>題數</translation>
    </message>
    <message>
        <source>Variants</source>
        <extracomment>Versions of a worksheet, with different numbers.</extracomment>
        <translation>版本數</translation>
    </message>
    <message>
        <source>Each variant asks the same kinds of question, with other numbers.</source>
        <translation>各版本的題型相同，只有數字不同。</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>紙張</translation>
    </message>
    <message>
        <source>Letter</source>
        <extracomment>The American paper size.</extracomment>
        <translation>Letter</translation>
    </message>
    <message>
        <source>Seed</source>
        <extracomment>The number from which the same questions can be made again.</extracomment>
        <translation>種子</translation>
    </message>
    <message>
        <source>The same seed gives the same questions.</source>
        <translation>相同的種子會產生相同的題目。</translation>
    </message>
    <message>
        <source>Make the last question from the open scene</source>
        <translation>用目前開啟的場景出最後一題</translation>
    </message>
    <message>
        <source>Final colour</source>
        <extracomment>The final value of the followed pixel that a question asks for.</extracomment>
        <translation>最終顏色</translation>
    </message>
    <message>
        <source>Final depth</source>
        <translation>最終深度</translation>
    </message>
    <message>
        <source>Final stencil value</source>
        <translation>最終模板值</translation>
    </message>
</context>
<context>
    <name>ExportPreview</name>
    <message>
        <source>In this set</source>
        <translation>這份題目</translation>
    </message>
    <message>
        <source>Other questions</source>
        <translation>換一批題目</translation>
    </message>
</context>
<context>
    <name>ExportSheet</name>
    <message>
        <source>Worksheets and Moodle questions</source>
        <translation>學習單與 Moodle 題目</translation>
    </message>
    <message>
        <source>Writing the questions: %1%</source>
        <translation>正在寫入題目：%1%</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>開啟資料夾</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>關閉</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>取代</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>儲存…</translation>
    </message>
    <message>
        <source>Save the questions</source>
        <translation>儲存題目</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF 文件 (*.pdf)</translation>
    </message>
    <message>
        <source>Moodle XML files (*.xml)</source>
        <translation>Moodle XML 檔案 (*.xml)</translation>
    </message>
    <message>
        <source>GIFT files (*.txt)</source>
        <translation>GIFT 檔案 (*.txt)</translation>
    </message>
</context>
<context>
    <name>Exports</name>
    <message>
        <source>%1 cannot grade these kinds as they are, so they became multiple choice: %2.</source>
        <extracomment>%1 is a file format, and %2 a list of kinds of question, each with its count.</extracomment>
        <translation>%1 無法直接為這些題型評分，所以已改成選擇題：%2。</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>第 %1 頁</translation>
    </message>
    <message>
        <source>The output merger</source>
        <extracomment>The title of a worksheet that the teacher has not named.</extracomment>
        <translation>輸出合併階段</translation>
    </message>
    <message>
        <source>Variant %1</source>
        <extracomment>One of several versions of a worksheet. %1 is a letter.</extracomment>
        <translation>%1 卷</translation>
    </message>
    <message>
        <source>Question %1</source>
        <translation>第 %1 題</translation>
    </message>
    <message>
        <source>Mark one change only.</source>
        <translation>只能勾選一項修改。</translation>
    </message>
    <message>
        <source>Mark one in each row.</source>
        <translation>每一列勾選一項。</translation>
    </message>
    <message>
        <source>Also right: %1</source>
        <extracomment>%1 is a list of answers.</extracomment>
        <translation>其他正確答案：%1</translation>
    </message>
    <message>
        <source>Also right (%1 in all): %2</source>
        <translation>其他正確答案（共 %1 個）：%2</translation>
    </message>
    <message>
        <source>A likely wrong answer</source>
        <translation>常見的錯誤答案</translation>
    </message>
    <message>
        <source>The rule to revisit</source>
        <translation>該複習的規則</translation>
    </message>
    <message>
        <source>%1 (lesson %2)</source>
        <extracomment>%1 is a rule, and %2 a lesson&apos;s number.</extracomment>
        <translation>%1（第 %2 課）</translation>
    </message>
    <message>
        <source>Name: %1   Student ID: %1   Date: %2</source>
        <extracomment>Blanks at the top of a worksheet. %1 is a line to write on.</extracomment>
        <translation>姓名：%1   學號：%1   日期：%2</translation>
    </message>
    <message>
        <source>Answer key</source>
        <translation>解答</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <extracomment>The number from which the same questions can be made again.</extracomment>
        <translation>種子 %1</translation>
    </message>
    <message>
        <source>Answers at a glance</source>
        <translation>答案一覽</translation>
    </message>
    <message>
        <source>Seed %1, edition %2</source>
        <extracomment>An edition is a numbered set of the kinds of question that a seed chooses from.</extracomment>
        <translation>種子 %1，第 %2 版</translation>
    </message>
</context>
<context>
    <name>FactorSheet</name>
    <message>
        <source>Every pair of blend factors</source>
        <translation>所有混合係數的組合</translation>
    </message>
    <message>
        <source>Each row is a source factor, and each column a destination factor. The CPU engine draws the frame up to this fragment with each pair; choose one to use it.</source>
        <translation>每個橫列是一種來源係數，每個直行是一種目標係數。CPU 引擎會用每種組合把畫面畫到這個片段為止；點選其中一個即可套用。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>關閉</translation>
    </message>
</context>
<context>
    <name>FilePicker</name>
    <message>
        <source>Replace the file?</source>
        <translation>要取代檔案嗎？</translation>
    </message>
    <message>
        <source>This folder already has a file named %1.</source>
        <translation>這個資料夾已經有名為 %1 的檔案。</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>取代</translation>
    </message>
    <message>
        <source>Choose another name…</source>
        <translation>改用其他名稱…</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>%1 could not be saved: %2</source>
        <extracomment>%1 is a file&apos;s name, and %2 the system&apos;s reason.</extracomment>
        <translation>無法儲存 %1：%2</translation>
    </message>
    <message>
        <source>It does not exist.</source>
        <translation>它不存在。</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>這是資料夾。</translation>
    </message>
    <message>
        <source>The picture could not be made.</source>
        <translation>無法產生圖片。</translation>
    </message>
</context>
<context>
    <name>Footprints</name>
    <message>
        <source>%1 covers</source>
        <extracomment>Above a map of pixels. %1 is a draw&apos;s name.</extracomment>
        <translation>%1 的覆蓋範圍</translation>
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
        <translation>由上而下繪製</translation>
    </message>
    <message>
        <source>Add a fragment: a card that covers the pixel you follow.</source>
        <translation>新增片段：一張蓋住追蹤像素的卡片。</translation>
    </message>
    <message>
        <source>Add</source>
        <extracomment>Adds a fragment.</extracomment>
        <translation>新增</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>排序</translation>
    </message>
    <message>
        <source>Back to front</source>
        <translation>由遠到近</translation>
    </message>
    <message>
        <source>Front to back</source>
        <translation>由近到遠</translation>
    </message>
    <message>
        <source>Opaque first, then back to front</source>
        <translation>先不透明，再由遠到近</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>依名稱</translation>
    </message>
    <message>
        <source>Reverse the order</source>
        <translation>反轉順序</translation>
    </message>
    <message>
        <source>Shuffle</source>
        <translation>打亂</translation>
    </message>
    <message>
        <source>More for this fragment</source>
        <translation>這個片段的更多操作</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>重新命名…</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>建立副本</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>刪除</translation>
    </message>
    <message>
        <source>Add a triangle</source>
        <translation>新增三角形</translation>
    </message>
    <message>
        <source>The fragment&apos;s name</source>
        <translation>片段的名稱</translation>
    </message>
</context>
<context>
    <name>FrameLegend</name>
    <message>
        <source>mask or alpha test</source>
        <extracomment>Why a fragment was rejected.</extracomment>
        <translation>遮罩或 Alpha 測試</translation>
    </message>
    <message>
        <source>depth bounds</source>
        <translation>深度界限</translation>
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
        <translation>GPU 即時繪製</translation>
    </message>
    <message>
        <source>Drawn by the CPU</source>
        <translation>由 CPU 繪製</translation>
    </message>
    <message>
        <source>Give the room to the pixel</source>
        <translation>把空間留給像素</translation>
    </message>
    <message>
        <source>Give the room to the frame</source>
        <translation>把空間留給畫面</translation>
    </message>
    <message>
        <source>View</source>
        <translation>檢視</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>比較</translation>
    </message>
    <message>
        <source>Stop comparing</source>
        <translation>停止比較</translation>
    </message>
    <message>
        <source>Finished frame</source>
        <translation>完成的畫面</translation>
    </message>
</context>
<context>
    <name>FrameToolbar</name>
    <message>
        <source>Click a pixel to follow it, or drag to orbit</source>
        <translation>點選像素來追蹤，或拖曳來旋轉視角</translation>
    </message>
    <message>
        <source>Click a pixel to follow it, or drag a fragment</source>
        <translation>點選像素來追蹤，或拖曳片段</translation>
    </message>
    <message>
        <source>Draw a rectangle</source>
        <translation>畫矩形</translation>
    </message>
    <message>
        <source>Draw a triangle</source>
        <translation>畫三角形</translation>
    </message>
    <message>
        <source>Paint the starting stencil buffer</source>
        <translation>塗畫初始的模板緩衝區</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>縮小</translation>
    </message>
    <message>
        <source>Zoom in on the followed pixel</source>
        <translation>放大追蹤的像素</translation>
    </message>
</context>
<context>
    <name>FrameViews</name>
    <message>
        <source>Colour</source>
        <translation>顏色</translation>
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
        <translation>重複繪製</translation>
    </message>
    <message>
        <source>Rejected</source>
        <extracomment>The fragments that a test stopped.</extracomment>
        <translation>被擋下</translation>
    </message>
    <message>
        <source>Pixels that differ: %1</source>
        <translation>不同的像素：%1 個</translation>
    </message>
    <message>
        <source>Now</source>
        <extracomment>The scene that is being edited, beside the one that it is compared with.</extracomment>
        <translation>目前</translation>
    </message>
</context>
<context>
    <name>Gallery</name>
    <message>
        <source>Four fragments, one pixel</source>
        <translation>四個片段，一個像素</translation>
    </message>
    <message>
        <source>The lecture&apos;s practice: find the order, then the final colour.</source>
        <translation>課堂上的練習題：先找出順序，再求最終顏色。</translation>
    </message>
    <message>
        <source>Your slides may speak of five pixels, but they list these four fragments. f4 is hidden only because f3 has written its depth: switch the depth test off, and the answer changes.</source>
        <translation>你的投影片可能說是五個像素，但列出來的是這四個片段。f4 會被遮住，只是因為 f3 已經寫入深度：關掉深度測試，答案就不一樣了。</translation>
    </message>
    <message>
        <source>Depth: far triangle first</source>
        <translation>深度：先畫遠的三角形</translation>
    </message>
    <message>
        <source>Red at depth 0.8, then blue at 0.5: blue passes the test and replaces red.</source>
        <translation>先畫深度 0.8 的紅色，再畫 0.5 的藍色：藍色通過測試，取代紅色。</translation>
    </message>
    <message>
        <source>Your slides may say that the smaller depth always wins. That holds for LESS with depth writes on: there are eight functions, and writing is a separate switch.</source>
        <translation>你的投影片可能說深度小的一定勝出。這在使用 LESS 且開啟深度寫入時才成立：比較函式共有八種，而寫入是另一個開關。</translation>
    </message>
    <message>
        <source>Depth: near triangle first</source>
        <translation>深度：先畫近的三角形</translation>
    </message>
    <message>
        <source>Blue at depth 0.5, then red at 0.8: red fails the test, and the picture is the same.</source>
        <translation>先畫深度 0.5 的藍色，再畫 0.8 的紅色：紅色測試失敗，畫面完全相同。</translation>
    </message>
    <message>
        <source>Your slides may go straight from clamping z to comparing it. In between, z is rounded to the depth buffer&apos;s format.</source>
        <translation>你的投影片可能在箝制 z 之後就直接比較。其實在這之間，z 還會捨入成深度緩衝區的格式。</translation>
    </message>
    <message>
        <source>Stencil mask</source>
        <translation>模板遮罩</translation>
    </message>
    <message>
        <source>The picture is drawn only where the stencil buffer holds 1.</source>
        <translation>圖案只會畫在模板緩衝區的值為 1 的地方。</translation>
    </message>
    <message>
        <source>Paint into the stencil buffer to change the shape, or change EQUAL to NOT_EQUAL to turn it inside out.</source>
        <translation>塗畫模板緩衝區可以改變形狀；把 EQUAL 改成 NOT_EQUAL 則會內外對調。</translation>
    </message>
    <message>
        <source>Stencil mask, switched off</source>
        <translation>關閉模板遮罩</translation>
    </message>
    <message>
        <source>The same draws without the stencil test fill the whole back buffer.</source>
        <translation>同樣的繪製少了模板測試，就會填滿整個後緩衝區。</translation>
    </message>
    <message>
        <source>The mask is still in the stencil buffer, but nothing reads it. Switch the stencil test on.</source>
        <translation>遮罩還在模板緩衝區裡，只是沒有被讀取。請開啟模板測試看看。</translation>
    </message>
    <message>
        <source>Wipe transition</source>
        <translation>擦除轉場</translation>
    </message>
    <message>
        <source>A 6 × 5 stencil buffer picks the new scene where it holds 1, and the old one elsewhere.</source>
        <translation>6 × 5 的模板緩衝區中，值為 1 的地方顯示新場景，其餘顯示舊場景。</translation>
    </message>
    <message>
        <source>Move the time slider to move the boundary. The first draw has no colour: it only writes the stencil buffer.</source>
        <translation>移動時間滑桿就能移動分界線。第一次繪製沒有顏色，只寫入模板緩衝區。</translation>
    </message>
    <message>
        <source>Interface mask</source>
        <translation>介面遮罩</translation>
    </message>
    <message>
        <source>A game&apos;s interface marks its pixels, and the world behind them is never blended or written.</source>
        <translation>遊戲介面先標記自己的像素，它後面的世界就完全不必混合或寫入。</translation>
    </message>
    <message>
        <source>A GPU can run the stencil test before the pixel shader, and so skip shading these fragments too.</source>
        <translation>GPU 可以在像素著色器之前執行模板測試，連這些片段的著色也一併省下。</translation>
    </message>
    <message>
        <source>Keep the destination</source>
        <translation>保留目標</translation>
    </message>
    <message>
        <source>With ZERO, ONE and ADD, the source leaves the colour as it was, but still writes its depth.</source>
        <translation>使用 ZERO、ONE 和 ADD 時，來源不會改變顏色，但仍會寫入深度。</translation>
    </message>
    <message>
        <source>Your slides may stop at these three settings. Alpha needs its own ZERO and ONE, and on a float target 0 × ∞ gives NaN. A write mask of 0 is the safe way.</source>
        <translation>你的投影片可能只提到這三個設定。Alpha 也需要自己的 ZERO 和 ONE，而且在浮點數渲染目標上，0 × ∞ 會得到 NaN。把寫入遮罩設為 0 才保險。</translation>
    </message>
    <message>
        <source>Alpha blending</source>
        <translation>Alpha 混合</translation>
    </message>
    <message>
        <source>An opaque wall first, then three sheets of glass from back to front.</source>
        <translation>先畫不透明的牆，再由遠到近畫三片玻璃。</translation>
    </message>
    <message>
        <source>Your slides may show one blend equation, but alpha has its own. Its factors here, ONE and ZERO, replace the stored alpha with the source&apos;s. Alpha has 256 levels only in an 8-bit channel.</source>
        <translation>你的投影片可能只列出一個混合方程式，但 Alpha 有自己的方程式。這裡的係數是 ONE 和 ZERO，會用來源的 Alpha 取代已存的 Alpha。只有在 8 位元的通道中，Alpha 才是 256 階。</translation>
    </message>
    <message>
        <source>Order matters: blue over red</source>
        <translation>順序有差：藍疊在紅上</translation>
    </message>
    <message>
        <source>Blue with alpha 0.9 over red gives (0.1, 0, 0.9).</source>
        <translation>Alpha 為 0.9 的藍色疊在紅色上，得到 (0.1, 0, 0.9)。</translation>
    </message>
    <message>
        <source>These numbers need the first layer stored at full strength, so red is drawn with blending off. Blended over black too, it would give (0.09, 0, 0.9).</source>
        <translation>要得到這些數字，第一層必須以完整強度存入，所以畫紅色時關閉了混合。如果紅色也先和黑色混合，結果會是 (0.09, 0, 0.9)。</translation>
    </message>
    <message>
        <source>Order matters: red over blue</source>
        <translation>順序有差：紅疊在藍上</translation>
    </message>
    <message>
        <source>Red with alpha 0.9 over blue gives (0.9, 0, 0.1).</source>
        <translation>Alpha 為 0.9 的紅色疊在藍色上，得到 (0.9, 0, 0.1)。</translation>
    </message>
    <message>
        <source>These numbers need the first layer stored at full strength, so blue is drawn with blending off. Blended over black too, it would give (0.9, 0, 0.09).</source>
        <translation>要得到這些數字，第一層必須以完整強度存入，所以畫藍色時關閉了混合。如果藍色也先和黑色混合，結果會是 (0.9, 0, 0.09)。</translation>
    </message>
    <message>
        <source>Which way SUBTRACT goes</source>
        <translation>SUBTRACT 是誰減誰</translation>
    </message>
    <message>
        <source>One colour drawn twice: with SUBTRACT on the left, and REV_SUBTRACT on the right.</source>
        <translation>同一個顏色畫兩次：左邊用 SUBTRACT，右邊用 REV_SUBTRACT。</translation>
    </message>
    <message>
        <source>Your slides may have these two swapped. SUBTRACT is source minus destination, and REV_SUBTRACT is destination minus source.</source>
        <translation>你的投影片可能把這兩個寫反了。SUBTRACT 是來源減目標，REV_SUBTRACT 是目標減來源。</translation>
    </message>
    <message>
        <source>Glass, back to front</source>
        <translation>玻璃：由遠到近</translation>
    </message>
    <message>
        <source>Each pane blends over everything behind it.</source>
        <translation>每片玻璃都和它後面的所有東西混合。</translation>
    </message>
    <message>
        <source>Orbit to the far side, and the same order is wrong. A game sorts its glass again whenever the camera moves.</source>
        <translation>把視角轉到另一側，同樣的順序就錯了。攝影機一移動，遊戲就得把玻璃重新排序。</translation>
    </message>
    <message>
        <source>Glass, front to back</source>
        <translation>玻璃：由近到遠</translation>
    </message>
    <message>
        <source>The near pane writes its depth first, so the panes behind it vanish.</source>
        <translation>近處的玻璃先寫入深度，後面的玻璃就消失了。</translation>
    </message>
    <message>
        <source>Switch the glass&apos;s depth writes off. The panes come back, but their colours mix in the wrong order: only sorting cures that.</source>
        <translation>關掉玻璃的深度寫入看看。玻璃都回來了，但顏色混合的順序是錯的：這只有排序才能解決。</translation>
    </message>
    <message>
        <source>Z-fighting</source>
        <translation>Z-fighting</translation>
    </message>
    <message>
        <source>The rug lies so close to the floor that their depths often round to the same number.</source>
        <translation>地毯太貼近地板，兩者的深度常常捨入成同一個數。</translation>
    </message>
    <message>
        <source>The depth buffer has 16 bits, and the camera&apos;s near plane is very close. Try a 24-bit format, or LESS_EQUAL.</source>
        <translation>深度緩衝區只有 16 位元，攝影機的近平面又非常近。試試 24 位元的格式，或 LESS_EQUAL。</translation>
    </message>
    <message>
        <source>Z-fighting, cured</source>
        <translation>解決 Z-fighting</translation>
    </message>
    <message>
        <source>A depth bias moves the rug eight steps of the depth buffer towards the camera.</source>
        <translation>深度偏移把地毯往攝影機移了深度緩衝區的八個刻度。</translation>
    </message>
    <message>
        <source>The bias counts steps of the format, not units of depth: −0.0004 would do almost nothing.</source>
        <translation>偏移的單位是格式的刻度，而不是深度值：−0.0004 幾乎不會有作用。</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>描邊</translation>
    </message>
    <message>
        <source>The gem marks its pixels, and a larger copy is drawn only outside them.</source>
        <translation>寶石先標記自己的像素，放大的副本則只畫在這些像素之外。</translation>
    </message>
    <message>
        <source>The gem writes 1 even where it fails the depth test. Change that operation to KEEP, and the outline fills the hidden part.</source>
        <translation>即使在深度測試失敗的地方，寶石也會寫入 1。把那個運算改成 KEEP，描邊就會填滿被遮住的部分。</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>鏡子</translation>
    </message>
    <message>
        <source>Upside-down copies are drawn only where the mirror has marked the stencil buffer.</source>
        <translation>上下顛倒的副本只畫在模板緩衝區中鏡子標記過的地方。</translation>
    </message>
    <message>
        <source>Orbit down to a low angle and switch the reflections&apos; stencil test off: they hang below the mirror. Reflecting also reverses each triangle, so their state has FrontCounterClockwise on.</source>
        <translation>把視角轉低，再關掉倒影的模板測試：倒影會懸在鏡子下方。鏡射也會讓每個三角形的頂點順序反過來，所以倒影的狀態開啟了 FrontCounterClockwise。</translation>
    </message>
    <message>
        <source>A shadow that blends once</source>
        <translation>只混合一次的陰影</translation>
    </message>
    <message>
        <source>The first shadow fragment at a pixel raises its stencil value, and shuts out the rest.</source>
        <translation>像素上的第一個陰影片段會遞增模板值，把其餘的擋在外面。</translation>
    </message>
    <message>
        <source>The floor writes 1 and the shadows need 1, so they also stop at the floor&apos;s edge.</source>
        <translation>地板寫入 1，而陰影需要 1，所以陰影也不會超出地板邊緣。</translation>
    </message>
    <message>
        <source>A shadow that blends twice</source>
        <translation>混合了兩次的陰影</translation>
    </message>
    <message>
        <source>A flattened object lies on itself, and each layer darkens the floor again.</source>
        <translation>壓扁的物體會和自己重疊，每疊一層，地板就再暗一次。</translation>
    </message>
    <message>
        <source>Set the shadow&apos;s stencil operation for a pass to INCR, and each pixel is darkened once.</source>
        <translation>把陰影「兩者通過」時的模板運算設為 INCR，每個像素就只會變暗一次。</translation>
    </message>
    <message>
        <source>Additive particles</source>
        <translation>相加混合的粒子</translation>
    </message>
    <message>
        <source>Light only adds up, so hundreds of particles need no sorting.</source>
        <translation>光只會累加，所以幾百個粒子也不必排序。</translation>
    </message>
    <message>
        <source>The particles test depth, so the planet hides them, but they do not write it. Switch their depth writes on to see their square corners.</source>
        <translation>粒子會測試深度，所以會被行星遮住，但它們不寫入深度。開啟粒子的深度寫入，就會看到方形的邊角。</translation>
    </message>
    <message>
        <source>Foliage by alpha test</source>
        <translation>用 Alpha 測試畫枝葉</translation>
    </message>
    <message>
        <source>Each leaf is a rectangle, and the shader discards it wherever alpha is below 0.5.</source>
        <translation>每片葉子都是一個矩形，著色器會捨棄 Alpha 低於 0.5 的部分。</translation>
    </message>
    <message>
        <source>A fragment is kept or discarded whole, so the leaves have jagged edges even with four samples. Zoom in to see them.</source>
        <translation>片段不是整個保留就是整個捨棄，所以即使有四個樣本，葉緣還是有鋸齒。放大就看得到。</translation>
    </message>
    <message>
        <source>Foliage by alpha-to-coverage</source>
        <translation>用 Alpha to Coverage 畫枝葉</translation>
    </message>
    <message>
        <source>Alpha decides how many of a pixel&apos;s four samples a leaf covers.</source>
        <translation>Alpha 決定葉子覆蓋像素四個樣本中的幾個。</translation>
    </message>
    <message>
        <source>The edges are smooth, with no blending and no sorting. Each GPU maker chooses which samples are kept, so the CPU and the GPU may differ along them.</source>
        <translation>不必混合也不必排序，邊緣就很平滑。保留哪些樣本由各家 GPU 廠商自訂，所以 CPU 和 GPU 在邊緣處可能不同。</translation>
    </message>
</context>
<context>
    <name>GalleryNames</name>
    <message>
        <source>additive</source>
        <extracomment>A state for additive blending.</extracomment>
        <translation>相加</translation>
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
        <translation>球的陰影</translation>
    </message>
    <message>
        <source>base</source>
        <extracomment>The slab that a 3D scene stands on.</extracomment>
        <translation>底座</translation>
    </message>
    <message>
        <source>blue</source>
        <translation>藍色</translation>
    </message>
    <message>
        <source>blue triangle</source>
        <translation>藍色三角形</translation>
    </message>
    <message>
        <source>clouds</source>
        <extracomment>Glowing clouds in a galaxy.</extracomment>
        <translation>星雲</translation>
    </message>
    <message>
        <source>cone</source>
        <translation>圓錐</translation>
    </message>
    <message>
        <source>cone&apos;s reflection</source>
        <translation>圓錐的倒影</translation>
    </message>
    <message>
        <source>cones</source>
        <translation>圓錐群</translation>
    </message>
    <message>
        <source>core</source>
        <extracomment>The bright centre of a galaxy.</extracomment>
        <translation>核心</translation>
    </message>
    <message>
        <source>dashboard</source>
        <extracomment>The bar at the bottom of a game&apos;s interface.</extracomment>
        <translation>儀表板</translation>
    </message>
    <message>
        <source>decal</source>
        <extracomment>A state for a picture laid flat on a surface.</extracomment>
        <translation>貼花</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>far glass</source>
        <translation>遠處玻璃</translation>
    </message>
    <message>
        <source>floor</source>
        <translation>地板</translation>
    </message>
    <message>
        <source>foliage</source>
        <translation>枝葉</translation>
    </message>
    <message>
        <source>gem</source>
        <translation>寶石</translation>
    </message>
    <message>
        <source>glass</source>
        <translation>玻璃</translation>
    </message>
    <message>
        <source>health bar</source>
        <translation>血條</translation>
    </message>
    <message>
        <source>inventory</source>
        <extracomment>The items that a game&apos;s player carries.</extracomment>
        <translation>物品欄</translation>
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
        <translation>葉子</translation>
    </message>
    <message>
        <source>left source</source>
        <extracomment>A source rectangle on the left.</extracomment>
        <translation>左側來源</translation>
    </message>
    <message>
        <source>map</source>
        <extracomment>The small map in a game&apos;s interface.</extracomment>
        <translation>地圖</translation>
    </message>
    <message>
        <source>masked</source>
        <extracomment>A state that draws through a stencil mask.</extracomment>
        <translation>套用遮罩</translation>
    </message>
    <message>
        <source>middle glass</source>
        <translation>中間玻璃</translation>
    </message>
    <message>
        <source>mirror</source>
        <translation>鏡子</translation>
    </message>
    <message>
        <source>mirror mask</source>
        <translation>鏡子遮罩</translation>
    </message>
    <message>
        <source>mountains</source>
        <translation>山</translation>
    </message>
    <message>
        <source>near glass</source>
        <translation>近處玻璃</translation>
    </message>
    <message>
        <source>new scene</source>
        <translation>新場景</translation>
    </message>
    <message>
        <source>old scene</source>
        <translation>舊場景</translation>
    </message>
    <message>
        <source>only on 0</source>
        <extracomment>A state that draws only where the stencil value is 0.</extracomment>
        <translation>只畫在 0</translation>
    </message>
    <message>
        <source>only on 1</source>
        <extracomment>A state that draws only where the stencil value is 1.</extracomment>
        <translation>只畫在 1</translation>
    </message>
    <message>
        <source>outline</source>
        <translation>描邊</translation>
    </message>
    <message>
        <source>over</source>
        <extracomment>A state: the source is blended over the destination.</extracomment>
        <translation>疊上</translation>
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
        <translation>紅色</translation>
    </message>
    <message>
        <source>red triangle</source>
        <translation>紅色三角形</translation>
    </message>
    <message>
        <source>reflection</source>
        <translation>倒影</translation>
    </message>
    <message>
        <source>reverse subtract</source>
        <translation>反向相減</translation>
    </message>
    <message>
        <source>right source</source>
        <extracomment>A source rectangle on the right.</extracomment>
        <translation>右側來源</translation>
    </message>
    <message>
        <source>ring</source>
        <extracomment>A torus.</extracomment>
        <translation>圓環</translation>
    </message>
    <message>
        <source>ring&apos;s reflection</source>
        <translation>圓環的倒影</translation>
    </message>
    <message>
        <source>ring&apos;s shadow</source>
        <translation>圓環的陰影</translation>
    </message>
    <message>
        <source>rug</source>
        <translation>地毯</translation>
    </message>
    <message>
        <source>shadow</source>
        <translation>陰影</translation>
    </message>
    <message>
        <source>sky</source>
        <translation>天空</translation>
    </message>
    <message>
        <source>soft shadow</source>
        <translation>柔和陰影</translation>
    </message>
    <message>
        <source>soft shadows</source>
        <translation>柔和陰影群</translation>
    </message>
    <message>
        <source>source</source>
        <translation>來源</translation>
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
        <translation>相減</translation>
    </message>
    <message>
        <source>sun</source>
        <translation>太陽</translation>
    </message>
    <message>
        <source>tower</source>
        <extracomment>Two stacked blocks.</extracomment>
        <translation>塔</translation>
    </message>
    <message>
        <source>tower&apos;s shadow</source>
        <translation>塔的陰影</translation>
    </message>
    <message>
        <source>unmasked</source>
        <extracomment>A state that ignores the stencil mask.</extracomment>
        <translation>不套用遮罩</translation>
    </message>
    <message>
        <source>wall</source>
        <translation>牆</translation>
    </message>
    <message>
        <source>wipe</source>
        <extracomment>The moving edge of a wipe transition.</extracomment>
        <translation>擦除</translation>
    </message>
    <message>
        <source>write 1</source>
        <extracomment>A state that writes 1 into the stencil buffer.</extracomment>
        <translation>寫入 1</translation>
    </message>
</context>
<context>
    <name>GalleryPage</name>
    <message>
        <source>From the lecture</source>
        <translation>課堂範例</translation>
    </message>
    <message>
        <source>In 3D</source>
        <translation>3D 範例</translation>
    </message>
</context>
<context>
    <name>GlossarySheet</name>
    <message>
        <source>Glossary</source>
        <translation>詞彙表</translation>
    </message>
    <message>
        <source>All terms</source>
        <translation>所有詞彙</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>關閉</translation>
    </message>
    <message>
        <source>Search the glossary</source>
        <translation>搜尋詞彙表</translation>
    </message>
    <message>
        <source>No term matches.</source>
        <translation>沒有符合的詞彙。</translation>
    </message>
</context>
<context>
    <name>Gpu</name>
    <message>
        <source>This computer does not offer OpenGL 3.3.</source>
        <translation>這台電腦不支援 OpenGL 3.3。</translation>
    </message>
    <message>
        <source>This GPU cannot render to these targets.</source>
        <translation>這個 GPU 無法渲染到這些渲染目標。</translation>
    </message>
    <message>
        <source>This GPU has no depth bounds test.</source>
        <translation>這個 GPU 沒有深度界限測試。</translation>
    </message>
    <message>
        <source>This GPU cannot give each target its own blend equation.</source>
        <translation>這個 GPU 無法讓每個渲染目標使用各自的混合方程式。</translation>
    </message>
    <message>
        <source>This GPU cannot clamp the depth bias.</source>
        <translation>這個 GPU 無法箝制深度偏移。</translation>
    </message>
    <message>
        <source>OpenGL has no alpha-to-coverage while target 0 is an integer format.</source>
        <translation>渲染目標 0 是整數格式時，OpenGL 不提供 Alpha to Coverage。</translation>
    </message>
    <message>
        <source>This GPU cannot take a coverage mask from the shader.</source>
        <translation>這個 GPU 無法接收著色器輸出的覆蓋遮罩。</translation>
    </message>
    <message>
        <source>This GPU&apos;s driver refused a shader.</source>
        <translation>這個 GPU 的驅動程式拒絕了某個著色器。</translation>
    </message>
    <message>
        <source>This GPU has too little memory for these buffers.</source>
        <translation>這個 GPU 的記憶體不足以容納這些緩衝區。</translation>
    </message>
    <message>
        <source>This GPU&apos;s targets have at most %1 pixels a side.</source>
        <translation>這個 GPU 的渲染目標每邊最多 %1 像素。</translation>
    </message>
    <message>
        <source>This GPU cannot render with %1 samples a pixel.</source>
        <translation>這個 GPU 無法以每像素 %1 個樣本渲染。</translation>
    </message>
    <message>
        <source>This GPU cannot render to %1 with these targets and samples.</source>
        <translation>在這樣的渲染目標與樣本數下，這個 GPU 無法渲染到 %1。</translation>
    </message>
    <message>
        <source>This GPU does not place its samples in Direct3D&apos;s standard pattern.</source>
        <translation>這個 GPU 的樣本位置不符合 Direct3D 的標準圖樣。</translation>
    </message>
    <message>
        <source>There is no display with OpenGL 3.3 to render on.</source>
        <translation>沒有支援 OpenGL 3.3 的顯示環境可供渲染。</translation>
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
        <translation>發生的事</translation>
    </message>
    <message>
        <source>Colour after</source>
        <translation>之後的顏色</translation>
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
        <translation>最終顏色</translation>
    </message>
</context>
<context>
    <name>Keyboard</name>
    <message>
        <source>Reveal, or step on</source>
        <translation>揭曉，或前進一步</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>後退一步</translation>
    </message>
    <message>
        <source>Next or previous draw</source>
        <translation>下一個或上一個繪製</translation>
    </message>
    <message>
        <source>Next or previous example</source>
        <translation>下一個或上一個範例</translation>
    </message>
    <message>
        <source>First or last example</source>
        <translation>第一個或最後一個範例</translation>
    </message>
    <message>
        <source>What if a setting were different?</source>
        <translation>如果設定不同會怎樣？</translation>
    </message>
    <message>
        <source>Hide or show results</source>
        <translation>隱藏或顯示結果</translation>
    </message>
    <message>
        <source>Blank the screen</source>
        <translation>讓畫面全黑</translation>
    </message>
    <message>
        <source>Motion on or off</source>
        <translation>開啟或關閉動畫</translation>
    </message>
    <message>
        <source>Stop presenting; F5 goes on from the same place</source>
        <translation>結束簡報；按 F5 可從原處繼續</translation>
    </message>
</context>
<context>
    <name>LectureButton</name>
    <message>
        <source>Present the lecture</source>
        <translation>播放課堂簡報</translation>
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
        <translation>詞彙表中沒有「%1」這個詞。</translation>
    </message>
    <message>
        <source>The term “%1” is not translated.</source>
        <translation>詞彙「%1」尚未翻譯。</translation>
    </message>
    <message>
        <source>The step&apos;s scene has no value for {%1}.</source>
        <translation>這個步驟的場景沒有 {%1} 的值。</translation>
    </message>
    <message>
        <source>{%1} would give the answer away. Move it under “### why”.</source>
        <extracomment>Keep “### why”: the file must spell it so.</extracomment>
        <translation>{%1} 會洩漏答案。請把它移到「### why」底下。</translation>
    </message>
    <message>
        <source>This step has no text.</source>
        <translation>這個步驟沒有內文。</translation>
    </message>
    <message>
        <source>This step needs at least %1 choices under “### choices”.</source>
        <extracomment>Keep “### choices”: the file must spell it so.</extracomment>
        <translation>這個步驟的「### choices」底下至少需要 %1 個選項。</translation>
    </message>
    <message>
        <source>Only a step that asks for a “choice” can list choices.</source>
        <extracomment>Keep “choice”: the file must spell it so.</extracomment>
        <translation>只有詢問「choice」的步驟才能列出選項。</translation>
    </message>
    <message>
        <source>Two states of one scene are both called “%1”.</source>
        <translation>同一個場景中有兩個狀態都叫做「%1」。</translation>
    </message>
    <message>
        <source>No step has a draw or a state named “%1”.</source>
        <translation>沒有任何步驟有名為「%1」的繪製或狀態。</translation>
    </message>
    <message>
        <source>This step&apos;s hints, choices or explanation differ in number from the English.</source>
        <translation>這個步驟的提示、選項或解說，數量和英文版不同。</translation>
    </message>
    <message>
        <source>The placeholders here are %1, but the English has %2.</source>
        <extracomment>%1 and %2 are lists of names in braces.</extracomment>
        <translation>這裡的預留位置是 %1，但英文版是 %2。</translation>
    </message>
    <message>
        <source>The mark %1 is opened and never closed.</source>
        <translation>標記 %1 有開頭卻沒有結尾。</translation>
    </message>
    <message>
        <source>The step “%1” has no section in this file.</source>
        <translation>這個檔案中沒有步驟「%1」的段落。</translation>
    </message>
    <message>
        <source>lesson.json has no step “%1”.</source>
        <translation>lesson.json 中沒有步驟「%1」。</translation>
    </message>
    <message>
        <source>The name “%1” is not translated.</source>
        <translation>名稱「%1」尚未翻譯。</translation>
    </message>
    <message>
        <source>The file does not say which English text it translates. If it follows en.md as it is now, start it with: %1</source>
        <translation>檔案沒有註明譯自哪一版英文。如果它對應的是目前的 en.md，請在開頭加上：%1</translation>
    </message>
    <message>
        <source>en.md has changed since this translation was made. Bring it up to date, then change this line to: %1</source>
        <translation>這份翻譯完成後，en.md 又有變更。請先更新翻譯，再把這一行改成：%1</translation>
    </message>
    <message>
        <source>“%1” lies outside the lesson&apos;s folder. A lesson can use only its own files.</source>
        <translation>「%1」不在課程的資料夾內。課程只能使用自己的檔案。</translation>
    </message>
    <message>
        <source>“%1” is not an ordinary file.</source>
        <translation>「%1」不是一般檔案。</translation>
    </message>
    <message>
        <source>The folder has no text. It needs at least one of these files: %1</source>
        <extracomment>%1 is a list of file names.</extracomment>
        <translation>資料夾中沒有課文。至少需要下列其中一個檔案：%1</translation>
    </message>
    <message>
        <source>An id is made of the small letters a to z, digits and hyphens.</source>
        <translation>id 只能由小寫字母 a 到 z、數字和連字號組成。</translation>
    </message>
    <message>
        <source>An earlier step has the id “%1” already.</source>
        <translation>前面的步驟已經用了「%1」這個 id。</translation>
    </message>
    <message>
        <source>A lesson needs at least one step.</source>
        <translation>一課至少需要一個步驟。</translation>
    </message>
    <message>
        <source>The scene “%1” cannot be used.</source>
        <translation>無法使用場景「%1」。</translation>
    </message>
    <message>
        <source>The step&apos;s scene has no draw named “%1”.</source>
        <translation>這個步驟的場景沒有名為「%1」的繪製。</translation>
    </message>
    <message>
        <source>The step&apos;s scene has no target %1.</source>
        <translation>這個步驟的場景沒有渲染目標 %1。</translation>
    </message>
    <message>
        <source>The step&apos;s scene has no depth-stencil buffer.</source>
        <translation>這個步驟的場景沒有深度模板緩衝區。</translation>
    </message>
    <message>
        <source>A goal needs a value to reach, such as “color”, or buffers to “match”.</source>
        <extracomment>Keep the words in quotation marks: the file must spell them so.</extracomment>
        <translation>任務需要一個要達到的值（例如「color」），或是要比對（「match」）的緩衝區。</translation>
    </message>
    <message>
        <source>The scene gives no answer to this question. Check that the buffer exists, and that what happens at the pixel is among the choices.</source>
        <translation>從場景得不出這個問題的答案。請確認緩衝區存在，而且像素上發生的事有列在選項中。</translation>
    </message>
    <message>
        <source>The goal holds before the student has changed anything.</source>
        <translation>學生還沒做任何更動，任務就已經達成了。</translation>
    </message>
    <message>
        <source>The solution does not meet the goal, or uses state that Direct3D rejects.</source>
        <translation>解法無法達成任務，或是用了 Direct3D 會拒絕的狀態。</translation>
    </message>
    <message>
        <source>The solution needs “%1”, which the step does not list under “edit” or “show”.</source>
        <extracomment>Keep “edit” and “show”: the file must spell them so.</extracomment>
        <translation>解法需要「%1」，但這個步驟沒有把它列在「edit」或「show」底下。</translation>
    </message>
    <message>
        <source>The file must start with its title, after “# ”.</source>
        <translation>檔案必須以標題開頭，並寫在「# 」之後。</translation>
    </message>
    <message>
        <source>A step&apos;s heading has the form “## id: Title”.</source>
        <translation>步驟標題的格式是「## id: 標題」。</translation>
    </message>
    <message>
        <source>“%1” has a section already.</source>
        <translation>「%1」已經有段落了。</translation>
    </message>
    <message>
        <source>Only “### hint”, “### choices” and “### why” may stand here, inside a step.</source>
        <extracomment>Keep the three headings in English: the file must spell them so.</extracomment>
        <translation>這裡只能放「### hint」、「### choices」和「### why」，而且必須在步驟之內。</translation>
    </message>
    <message>
        <source>Each choice starts with “- ”.</source>
        <translation>每個選項都要以「- 」開頭。</translation>
    </message>
    <message>
        <source>A name has the form “- name in the scene: name to show”.</source>
        <translation>名稱的格式是「- 場景中的名稱: 要顯示的名稱」。</translation>
    </message>
    <message>
        <source>The file has more sections than the limit of %1.</source>
        <translation>檔案的段落數超過 %1 的上限。</translation>
    </message>
    <message>
        <source>The lesson&apos;s scenes need more memory than there is.</source>
        <translation>這一課的場景所需的記憶體超過可用的量。</translation>
    </message>
</context>
<context>
    <name>LessonColumn</name>
    <message>
        <source>All lessons</source>
        <translation>所有課程</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>詞彙表</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>上一步</translation>
    </message>
    <message>
        <source>Open in Workbench</source>
        <translation>在工作台開啟</translation>
    </message>
    <message>
        <source>Next lesson</source>
        <translation>下一課</translation>
    </message>
    <message>
        <source>Skip</source>
        <extracomment>Goes on without doing this step&apos;s task.</extracomment>
        <translation>跳過</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>繼續</translation>
    </message>
</context>
<context>
    <name>LessonEnd</name>
    <message>
        <source>Lesson finished</source>
        <translation>本課完成</translation>
    </message>
    <message>
        <source>Steps still to do: %1</source>
        <translation>還有 %1 個步驟未完成</translation>
    </message>
    <message>
        <source>Go to Practice</source>
        <translation>前往練習</translation>
    </message>
    <message>
        <source>Go to the first step still to do</source>
        <translation>前往第一個未完成的步驟</translation>
    </message>
</context>
<context>
    <name>LessonFields</name>
    <message>
        <source>Check</source>
        <extracomment>A verb: judge my answer.</extracomment>
        <translation>對答案</translation>
    </message>
    <message>
        <source>Type a number in each field, such as 0.25, 1/4 or 25%.</source>
        <translation>請在每個欄位輸入數字，例如 0.25、1/4 或 25%。</translation>
    </message>
</context>
<context>
    <name>LessonGivens</name>
    <message>
        <source>About to happen at the marked pixel</source>
        <translation>標示的像素上即將發生的事</translation>
    </message>
</context>
<context>
    <name>LessonStage</name>
    <message>
        <source>Draws, first to last</source>
        <translation>繪製（由先到後）</translation>
    </message>
</context>
<context>
    <name>LessonTask</name>
    <message>
        <source>Quiz: %1</source>
        <extracomment>%1 is the title of a step in a lesson&apos;s closing quiz.</extracomment>
        <translation>測驗：%1</translation>
    </message>
    <message>
        <source>The picture should look like this.</source>
        <translation>畫面應該像這樣。</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>提示</translation>
    </message>
    <message>
        <source>Show a hint</source>
        <translation>顯示提示</translation>
    </message>
    <message>
        <source>Another hint</source>
        <translation>再給個提示</translation>
    </message>
    <message>
        <source>Show a solution</source>
        <translation>顯示解法</translation>
    </message>
    <message>
        <source>Start this step again</source>
        <translation>重做這個步驟</translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>Direct3D rejects its state</source>
        <translation>它的狀態被 Direct3D 拒絕</translation>
    </message>
    <message>
        <source>It misses the pixel</source>
        <extracomment>&quot;It&quot; is a fragment, here and in the answers that follow.</extracomment>
        <translation>沒有覆蓋到這個像素</translation>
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
        <translation>被裁剪測試擋下</translation>
    </message>
    <message>
        <source>It is dropped before the tests</source>
        <translation>在測試之前就被捨棄</translation>
    </message>
    <message>
        <source>The depth bounds test stops it</source>
        <translation>被深度界限測試擋下</translation>
    </message>
    <message>
        <source>The stencil test stops it</source>
        <translation>被模板測試擋下</translation>
    </message>
    <message>
        <source>The depth test stops it</source>
        <translation>被深度測試擋下</translation>
    </message>
    <message>
        <source>It passes, and is written</source>
        <translation>通過測試並寫入</translation>
    </message>
    <message>
        <source>Samples</source>
        <extracomment>The label of a field for a number of samples.</extracomment>
        <translation>樣本數</translation>
    </message>
    <message>
        <source>Red</source>
        <extracomment>The labels of fields for a colour&apos;s channels, a depth and a stencil value.</extracomment>
        <translation>紅</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>綠</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>藍</translation>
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
        <source>The pixel holds</source>
        <extracomment>A heading above what a pixel&apos;s buffers hold.</extracomment>
        <translation>像素存的值</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>顏色</translation>
    </message>
    <message>
        <source>Second colour</source>
        <extracomment>The shader&apos;s second output, in dual-source blending.</extracomment>
        <translation>第二顏色</translation>
    </message>
    <message>
        <source>Reference</source>
        <extracomment>The stencil reference.</extracomment>
        <translation>參考值</translation>
    </message>
</context>
<context>
    <name>MainMenu</name>
    <message>
        <source>New scene</source>
        <translation>新增場景</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>開啟…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>儲存</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>另存新檔…</translation>
    </message>
    <message>
        <source>Worksheets and Moodle questions…</source>
        <translation>學習單與 Moodle 題目…</translation>
    </message>
    <message>
        <source>Hide results</source>
        <translation>隱藏結果</translation>
    </message>
    <message>
        <source>Theme, text size and names…</source>
        <translation>佈景主題、文字大小與名稱…</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>鍵盤快速鍵</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>結束</translation>
    </message>
    <message>
        <source>Check this computer…</source>
        <translation>檢查這台電腦…</translation>
    </message>
    <message>
        <source>Present the lecture</source>
        <translation>播放課堂簡報</translation>
    </message>
</context>
<context>
    <name>Messages</name>
    <message>
        <source>Open it to mend it</source>
        <translation>開啟並修正</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>關閉</translation>
    </message>
    <message>
        <source>Save your changes first?</source>
        <translation>要先儲存變更嗎？</translation>
    </message>
    <message>
        <source>The scene in the workbench has changes that are not saved.</source>
        <translation>工作台的場景有尚未儲存的變更。</translation>
    </message>
    <message>
        <source>Discard the changes</source>
        <translation>捨棄變更</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>儲存</translation>
    </message>
    <message>
        <source>Restore your unsaved work?</source>
        <translation>要還原未儲存的內容嗎？</translation>
    </message>
    <message>
        <source>Fragstack was closed before a scene was saved.</source>
        <translation>Fragstack 關閉時，有個場景還沒儲存。</translation>
    </message>
    <message>
        <source>Fragstack was closed before the scene “%1” was saved.</source>
        <translation>Fragstack 關閉時，場景「%1」還沒儲存。</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>還原</translation>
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
        <translation>重新命名</translation>
    </message>
</context>
<context>
    <name>PictureButton</name>
    <message>
        <source>Copy or save as a picture</source>
        <translation>複製或儲存成圖片</translation>
    </message>
    <message>
        <source>Copy the picture</source>
        <translation>複製圖片</translation>
    </message>
    <message>
        <source>Save the picture…</source>
        <translation>儲存圖片…</translation>
    </message>
    <message>
        <source>Save the picture</source>
        <translation>儲存圖片</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG 圖片 (*.png)</translation>
    </message>
    <message>
        <source>Save all steps as pictures…</source>
        <translation>將所有步驟儲存為圖片…</translation>
    </message>
    <message>
        <source>Save all steps as one PDF…</source>
        <translation>將所有步驟儲存為一個 PDF…</translation>
    </message>
    <message>
        <source>Save all steps</source>
        <translation>儲存所有步驟</translation>
    </message>
</context>
<context>
    <name>PipelineDiagram</name>
    <message>
        <source>Input assembler</source>
        <translation>輸入組合階段</translation>
    </message>
    <message>
        <source>Vertex shader</source>
        <translation>頂點著色器</translation>
    </message>
    <message>
        <source>Rasterizer</source>
        <translation>光柵化階段</translation>
    </message>
    <message>
        <source>Pixel shader</source>
        <translation>像素著色器</translation>
    </message>
    <message>
        <source>Output merger</source>
        <translation>輸出合併階段</translation>
    </message>
    <message>
        <source>Reads the vertices from memory, and groups them into triangles.</source>
        <translation>從記憶體讀取頂點，並組成三角形。</translation>
    </message>
    <message>
        <source>Your program. It moves each vertex to its place on the screen.</source>
        <translation>你寫的程式。把每個頂點移到它在螢幕上的位置。</translation>
    </message>
    <message>
        <source>Finds the pixels that each triangle covers, and makes a fragment for each.</source>
        <translation>找出每個三角形覆蓋的像素，並為每個像素產生一個片段。</translation>
    </message>
    <message>
        <source>Your program. It works out the colour of each fragment.</source>
        <translation>你寫的程式。算出每個片段的顏色。</translation>
    </message>
    <message>
        <source>Decides whether each fragment counts, and merges it into the picture.</source>
        <translation>決定每個片段算不算數，再把它合併到畫面中。</translation>
    </message>
    <message>
        <source>What the output merger looks at</source>
        <translation>輸出合併階段會看哪些東西</translation>
    </message>
    <message>
        <source>From the GPU to the monitor</source>
        <translation>從 GPU 到螢幕</translation>
    </message>
    <message>
        <source>The pipeline</source>
        <translation>管線</translation>
    </message>
    <message>
        <source>The fragment</source>
        <translation>片段</translation>
    </message>
    <message>
        <source>Render target</source>
        <translation>渲染目標</translation>
    </message>
    <message>
        <source>Pipeline state</source>
        <translation>管線狀態</translation>
    </message>
    <message>
        <source>Depth-stencil buffer</source>
        <translation>深度模板緩衝區</translation>
    </message>
    <message>
        <source>Back buffer</source>
        <translation>後緩衝區</translation>
    </message>
    <message>
        <source>swap</source>
        <extracomment>The front and back buffers trade roles.</extracomment>
        <translation>交換</translation>
    </message>
    <message>
        <source>Front buffer</source>
        <translation>前緩衝區</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>螢幕</translation>
    </message>
</context>
<context>
    <name>PixelNumbers</name>
    <message>
        <source>Colour</source>
        <translation>顏色</translation>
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
        <translation>GPU 即時繪製</translation>
    </message>
    <message>
        <source>Drawn by the CPU</source>
        <translation>由 CPU 繪製</translation>
    </message>
</context>
<context>
    <name>PixelTabs</name>
    <message>
        <source>History</source>
        <translation>歷程</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>樣本</translation>
    </message>
    <message>
        <source>Side view</source>
        <translation>側視圖</translation>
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
        <translation>題目</translation>
    </message>
    <message>
        <source>Worked steps</source>
        <translation>解題步驟</translation>
    </message>
    <message>
        <source>What to practise</source>
        <translation>要練習什麼</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>關閉</translation>
    </message>
</context>
<context>
    <name>PracticeResetSheet</name>
    <message>
        <source>Reset your practice?</source>
        <translation>要重設練習紀錄嗎？</translation>
    </message>
    <message>
        <source>Your scores and your list of slips will be erased. Your place in the lessons stays.</source>
        <translation>你的成績和錯誤清單都會清除，課程的進度則會保留。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>重設</translation>
    </message>
</context>
<context>
    <name>PreferencesSheet</name>
    <message>
        <source>Theme, text size and names</source>
        <translation>佈景主題、文字大小與名稱</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>佈景主題</translation>
    </message>
    <message>
        <source>Light</source>
        <extracomment>Themes.</extracomment>
        <translation>淺色</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>深色</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>文字大小</translation>
    </message>
    <message>
        <source>Text grows only as far as the window has room for it.</source>
        <translation>文字最多只會放大到視窗容納得下的程度。</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>名稱</translation>
    </message>
    <message>
        <source>Factors, functions and formats are shown in this API&apos;s words. The rules stay Direct3D&apos;s.</source>
        <translation>係數、函式和格式會以這個 API 的名稱顯示，規則仍然依照 Direct3D。</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>關閉</translation>
    </message>
    <message>
        <source>Show each step with motion</source>
        <translation>以動畫顯示每個步驟</translation>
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
        <translation>顯示結果（H）</translation>
    </message>
    <message>
        <source>Hide results (H)</source>
        <translation>隱藏結果（H）</translation>
    </message>
    <message>
        <source>Keys (F1)</source>
        <translation>按鍵（F1）</translation>
    </message>
    <message>
        <source>Back</source>
        <extracomment>One step back.</extracomment>
        <translation>上一步</translation>
    </message>
    <message>
        <source>End</source>
        <extracomment>The last step, which shows what the pixel finally holds.</extracomment>
        <translation>結束</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>繼續</translation>
    </message>
    <message>
        <source>Stop presenting</source>
        <translation>結束簡報</translation>
    </message>
</context>
<context>
    <name>PresenterKeyList</name>
    <message>
        <source>Presenting</source>
        <translation>簡報時</translation>
    </message>
</context>
<context>
    <name>PresenterKeys</name>
    <message>
        <source>Motion is on</source>
        <translation>已開啟動畫</translation>
    </message>
    <message>
        <source>Motion is off</source>
        <translation>已關閉動畫</translation>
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
        <translation>更改後</translation>
    </message>
</context>
<context>
    <name>ProgressLine</name>
    <message>
        <source>Progress</source>
        <translation>進度</translation>
    </message>
</context>
<context>
    <name>Prompts</name>
    <message>
        <source>One pixel starts with these values.</source>
        <translation>某個像素的初始值如下。</translation>
    </message>
    <message>
        <source>Every pixel also starts with this value.</source>
        <translation>每個像素另外還有這個初始值。</translation>
    </message>
    <message>
        <source>The target is %1 × %2 pixels, with (0, 0) at the top left. Every pixel starts with these values.</source>
        <extracomment>%1 is the width and %2 the height.</extracomment>
        <translation>渲染目標是 %1 × %2 像素，左上角為 (0, 0)。每個像素的初始值如下。</translation>
    </message>
    <message>
        <source>One pixel has %1 samples, numbered from 0. Each starts with these values.</source>
        <translation>某個像素有 %1 個樣本，從 0 開始編號。每個樣本的初始值如下。</translation>
    </message>
    <message>
        <source>Buffer</source>
        <translation>緩衝區</translation>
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
        <translation>渲染目標 %1</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>顏色</translation>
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
        <translation>8 位元</translation>
    </message>
    <message>
        <source>The target is %1 × %2 pixels, and its 8-bit stencil buffer starts as this grid.</source>
        <extracomment>%1 is the width and %2 the height.</extracomment>
        <translation>渲染目標是 %1 × %2 像素，其 8 位元模板緩衝區的初始內容如這些格子所示。</translation>
    </message>
    <message>
        <source>These fragments cover the pixel, and may be drawn in any order.</source>
        <translation>這些片段都覆蓋這個像素，可以用任何順序繪製。</translation>
    </message>
    <message>
        <source>These fragments arrive one after another, in the order listed. Each covers only the samples that it lists.</source>
        <translation>這些片段依下列順序逐一抵達，每個片段只覆蓋它列出的樣本。</translation>
    </message>
    <message>
        <source>These rectangles are drawn one after another, in the order listed.</source>
        <translation>這些矩形依下列順序逐一繪製。</translation>
    </message>
    <message>
        <source>This fragment arrives.</source>
        <translation>來了這個片段。</translation>
    </message>
    <message>
        <source>These fragments arrive one after another, in the order listed.</source>
        <translation>這些片段依下列順序逐一抵達。</translation>
    </message>
    <message>
        <source>One draw, %1, covers the whole target.</source>
        <extracomment>%1 is the draw&apos;s name. A draw is one draw call.</extracomment>
        <translation>有一次繪製 %1，覆蓋整個渲染目標。</translation>
    </message>
    <message>
        <source>Draw</source>
        <extracomment>The heading of a column of names such as f1. A draw is one draw call.</extracomment>
        <translation>繪製</translation>
    </message>
    <message>
        <source>Fragment</source>
        <translation>片段</translation>
    </message>
    <message>
        <source>Output %1 (R, G, B, A)</source>
        <translation>輸出 %1 (R, G, B, A)</translation>
    </message>
    <message>
        <source>Colour (R, G, B, A)</source>
        <translation>顏色 (R, G, B, A)</translation>
    </message>
    <message>
        <source>Columns (x)</source>
        <translation>直行 (x)</translation>
    </message>
    <message>
        <source>Rows (y)</source>
        <translation>橫列 (y)</translation>
    </message>
    <message>
        <source>Samples (SV_Coverage)</source>
        <extracomment>Do not translate SV_Coverage.</extracomment>
        <translation>樣本 (SV_Coverage)</translation>
    </message>
    <message>
        <source>State</source>
        <translation>狀態</translation>
    </message>
    <message>
        <source>Fragments arrive in this order, all with the same state: %1.</source>
        <extracomment>%1 is a list of names, such as &quot;f1, f2&quot;.</extracomment>
        <translation>片段都使用相同的狀態，並依這個順序抵達：%1。</translation>
    </message>
    <message>
        <source>An sRGB target stores a linear value x as 1.055 · x^(1/2.4) − 0.055, or as 12.92 · x up to 0.0031. The shader&apos;s colours are linear.</source>
        <translation>sRGB 渲染目標會把線性值 x 存成 1.055 · x^(1/2.4) − 0.055；x 不超過 0.0031 時則存成 12.92 · x。著色器的顏色是線性的。</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>線性值</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>已存值</translation>
    </message>
    <message>
        <source>8-bit code</source>
        <translation>8 位元整數碼</translation>
    </message>
    <message>
        <source>Names are as in %1. A test or a blend that is not listed is off, and a mask that is not listed lets everything through.</source>
        <extracomment>%1 is a graphics API, such as Direct3D.</extracomment>
        <translation>名稱依照 %1。未列出的測試或混合都是關閉的，未列出的遮罩則全部放行。</translation>
    </message>
    <message>
        <source>What colour does target %1 hold at the end?</source>
        <translation>渲染目標 %1 最後存的是什麼顏色？</translation>
    </message>
    <message>
        <source>What colour does sample %1 hold at the end?</source>
        <translation>樣本 %1 最後存的是什麼顏色？</translation>
    </message>
    <message>
        <source>What colour does the pixel have once its samples are resolved?</source>
        <translation>樣本經過解析之後，像素是什麼顏色？</translation>
    </message>
    <message>
        <source>What colour and alpha does the pixel hold at the end?</source>
        <translation>像素最後存的顏色和 Alpha 是多少？</translation>
    </message>
    <message>
        <source>What colour does the pixel hold at the end?</source>
        <translation>像素最後存的是什麼顏色？</translation>
    </message>
    <message>
        <source>The stencil buffer should end as this grid.</source>
        <translation>模板緩衝區最後應該如這些格子所示。</translation>
    </message>
    <message>
        <source>The stencil value should end as %1.</source>
        <translation>模板值最後應該是 %1。</translation>
    </message>
    <message>
        <source>The resolved colour should be %1.</source>
        <extracomment>%1 is a colour, such as (1, 0, 0).</extracomment>
        <translation>解析後的顏色應該是 %1。</translation>
    </message>
    <message>
        <source>The pixel&apos;s colour should end as %1.</source>
        <translation>像素的顏色最後應該是 %1。</translation>
    </message>
    <message>
        <source>What depth does the pixel hold at the end?</source>
        <translation>像素最後存的深度是多少？</translation>
    </message>
    <message>
        <source>What stencil value does the pixel hold at the end?</source>
        <translation>像素最後存的模板值是多少？</translation>
    </message>
    <message>
        <source>Which fragments pass every test as they arrive, and what stops the others?</source>
        <translation>哪些片段在抵達時通過了所有測試？其餘的又是被什麼擋下的？</translation>
    </message>
    <message>
        <source>What depth does each pixel hold at the end?</source>
        <translation>每個像素最後存的深度是多少？</translation>
    </message>
    <message>
        <source>What stencil value does each pixel hold at the end?</source>
        <translation>每個像素最後存的模板值是多少？</translation>
    </message>
    <message>
        <source>%1 In what order should the fragments be drawn?</source>
        <extracomment>%1 is a whole sentence that states the goal.</extracomment>
        <translation>%1這些片段應該依什麼順序繪製？</translation>
    </message>
    <message>
        <source>%1 Choose what goes in place of each “?”.</source>
        <extracomment>%1 is a whole sentence that states the goal.</extracomment>
        <translation>%1請選出每個「?」該填入什麼。</translation>
    </message>
    <message>
        <source>%1 One setting is wrong. Mend it.</source>
        <extracomment>%1 is a whole sentence that states the goal.</extracomment>
        <translation>%1有一項設定錯了，請修正。</translation>
    </message>
    <message>
        <source>Stencil values are whole numbers from 0 to 255.</source>
        <translation>模板值是 0 到 255 的整數。</translation>
    </message>
    <message>
        <source>Depths run from 0 to 1. Three decimals are enough.</source>
        <translation>深度的範圍是 0 到 1，算到小數點後三位即可。</translation>
    </message>
    <message>
        <source>Give each channel as a whole number.</source>
        <translation>每個通道請以整數作答。</translation>
    </message>
    <message>
        <source>Give each channel as it is stored, on a scale where 1 is full strength. Two decimals are enough.</source>
        <translation>請寫出每個通道實際儲存的值，以 1 為最大強度，算到小數點後兩位即可。</translation>
    </message>
    <message>
        <source>Give each channel as it is stored, on a scale where 255 is full strength. Whole numbers are enough.</source>
        <translation>請寫出每個通道實際儲存的值，以 255 為最大強度，算到整數即可。</translation>
    </message>
</context>
<context>
    <name>QuestionBar</name>
    <message>
        <source>Topics</source>
        <translation>主題</translation>
    </message>
    <message>
        <source>%1 · back to an earlier slip</source>
        <extracomment>%1 is a topic and a level. The question gives another chance at a mistake.</extracomment>
        <translation>%1 · 重練先前的錯誤</translation>
    </message>
    <message>
        <source>Copy this question&apos;s code</source>
        <translation>複製這一題的代碼</translation>
    </message>
    <message>
        <source>Enter a code</source>
        <extracomment>A question&apos;s code, not program code.</extracomment>
        <translation>輸入代碼</translation>
    </message>
</context>
<context>
    <name>QuestionCodeSheet</name>
    <message>
        <source>Open a question by its code</source>
        <translation>用代碼開啟題目</translation>
    </message>
    <message>
        <source>A code gives the same question on every computer, so you can work on it with a friend or a teacher.</source>
        <translation>同一個代碼在每台電腦上都會得到同一題，方便你和同學或老師一起討論。</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>開啟</translation>
    </message>
</context>
<context>
    <name>QuizNames</name>
    <message>
        <source>on</source>
        <extracomment>A switch in a table of settings.</extracomment>
        <translation>開</translation>
    </message>
    <message>
        <source>off</source>
        <translation>關</translation>
    </message>
    <message>
        <source>none</source>
        <extracomment>A write mask with no channel in it.</extracomment>
        <translation>無</translation>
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
        <translation>多重取樣</translation>
    </message>
    <message>
        <source>Several targets</source>
        <translation>多個渲染目標</translation>
    </message>
    <message>
        <source>Take the fragments in turn. Put the fragment&apos;s depth on the left of the comparison and the stored depth on the right. A fragment that passes stores its colour, and its depth too if both the test and the write are on.</source>
        <translation>依序處理每個片段。比較時，片段的深度放左邊，已存深度放右邊。通過的片段會存入顏色；如果測試和寫入都開啟，也會存入深度。</translation>
    </message>
    <message>
        <source>Compare the reference, on the left, with the stored value, both through the read mask. Then exactly one operation runs: for a stencil fail, a depth fail or a pass. Only the bits in the write mask change.</source>
        <translation>參考值放左邊，和已存值比較，兩者都要先套用讀取遮罩。接著依模板失敗、深度失敗或通過，恰好執行一個運算。只有寫入遮罩中的位元會改變。</translation>
    </message>
    <message>
        <source>Work one channel at a time. Multiply the fragment by the source factor and the stored colour by the destination factor, and combine the two with the operation. Taking the minimum or maximum uses no factors. A UNORM target clamps the result to between 0 and 1.</source>
        <translation>一次算一個通道。片段乘上來源係數，已存的顏色乘上目標係數，再用運算把兩者結合。取最小值或最大值時不使用係數。UNORM 渲染目標會把結果箝制在 0 到 1 之間。</translation>
    </message>
    <message>
        <source>Take the fragments in the order in which they are drawn, and run the depth test first. Only a fragment that passes is blended, with whatever the pixel holds at that moment.</source>
        <translation>依繪製的順序處理片段，並且先做深度測試。只有通過的片段，才會和像素當下存的顏色混合。</translation>
    </message>
    <message>
        <source>R, G and B use the colour&apos;s factors, and A uses the factors for alpha. A channel that is not in the write mask keeps its stored value.</source>
        <translation>R、G、B 使用顏色的係數，A 使用 Alpha 的係數。不在寫入遮罩中的通道會保留已存的值。</translation>
    </message>
    <message>
        <source>A UNORM target clamps the fragment to between 0 and 1 before the blend, and a float target does not. An sRGB target blends linear values, and encodes the result.</source>
        <translation>UNORM 渲染目標會在混合前把片段箝制在 0 到 1 之間，浮點數渲染目標則不會。sRGB 渲染目標以線性值混合，再把結果編碼。</translation>
    </message>
    <message>
        <source>Treat each sample as a pixel of its own. A fragment reaches the samples that it covers and that the sample mask allows. Resolving takes the mean of all the samples.</source>
        <translation>把每個樣本都當成獨立的像素。片段只會到達它有覆蓋、而且取樣遮罩也允許的樣本。解析就是取所有樣本的平均。</translation>
    </message>
    <message>
        <source>Each target gets the shader output with its own number. It uses its own slot&apos;s settings only if IndependentBlendEnable is on; otherwise it uses all of slot 0&apos;s, write mask included.</source>
        <extracomment>Do not translate IndependentBlendEnable.</extracomment>
        <translation>每個渲染目標接收編號相同的著色器輸出。只有 IndependentBlendEnable 開啟時，它才使用自己插槽的設定；否則一律使用插槽 0 的設定，包括寫入遮罩。</translation>
    </message>
    <message>
        <source>Level %1</source>
        <extracomment>How hard a question is, from 1 to 3.</extracomment>
        <translation>難度 %1</translation>
    </message>
    <message>
        <source>Final colour</source>
        <translation>最終顏色</translation>
    </message>
    <message>
        <source>Final depth</source>
        <translation>最終深度</translation>
    </message>
    <message>
        <source>Final stencil value</source>
        <translation>最終模板值</translation>
    </message>
    <message>
        <source>Which fragments survive</source>
        <translation>哪些片段通過</translation>
    </message>
    <message>
        <source>Put them in order</source>
        <translation>排出順序</translation>
    </message>
    <message>
        <source>Fill in the grid</source>
        <translation>填格子</translation>
    </message>
    <message>
        <source>Choose the state</source>
        <translation>選擇狀態</translation>
    </message>
    <message>
        <source>Mend the state</source>
        <translation>修正狀態</translation>
    </message>
    <message>
        <source>%1, level %2: %3 (%4)</source>
        <extracomment>A question&apos;s title: its topic, its level from 1 to 3, its kind, and its code.</extracomment>
        <translation>%1，難度 %2：%3（%4）</translation>
    </message>
    <message>
        <source>Depth test</source>
        <translation>深度測試</translation>
    </message>
    <message>
        <source>Depth write</source>
        <translation>深度寫入</translation>
    </message>
    <message>
        <source>Stencil test</source>
        <translation>模板測試</translation>
    </message>
    <message>
        <source>Stencil reference</source>
        <translation>模板參考值</translation>
    </message>
    <message>
        <source>Stencil read mask</source>
        <translation>模板讀取遮罩</translation>
    </message>
    <message>
        <source>Stencil write mask</source>
        <translation>模板寫入遮罩</translation>
    </message>
    <message>
        <source>On stencil fail</source>
        <extracomment>Names the stencil operation that runs when the stencil test fails.</extracomment>
        <translation>模板失敗時</translation>
    </message>
    <message>
        <source>On depth fail</source>
        <extracomment>Names the stencil operation that runs when the depth test fails.</extracomment>
        <translation>深度失敗時</translation>
    </message>
    <message>
        <source>On pass</source>
        <extracomment>Names the stencil operation that runs when the tests pass.</extracomment>
        <translation>通過時</translation>
    </message>
    <message>
        <source>Source factor</source>
        <translation>來源係數</translation>
    </message>
    <message>
        <source>Destination factor</source>
        <translation>目標係數</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>運算</translation>
    </message>
    <message>
        <source>Source factor for alpha</source>
        <translation>Alpha 的來源係數</translation>
    </message>
    <message>
        <source>Destination factor for alpha</source>
        <translation>Alpha 的目標係數</translation>
    </message>
    <message>
        <source>Operation for alpha</source>
        <translation>Alpha 的運算</translation>
    </message>
    <message>
        <source>Colour write mask</source>
        <translation>顏色寫入遮罩</translation>
    </message>
    <message>
        <source>Sample mask</source>
        <translation>取樣遮罩</translation>
    </message>
    <message>
        <source>%1 in state %2</source>
        <extracomment>%1 is a setting, such as &quot;Depth test&quot;, and %2 a state&apos;s letter.</extracomment>
        <translation>狀態 %2 的%1</translation>
    </message>
    <message>
        <source>Survives</source>
        <extracomment>Said of a fragment that passes every test.</extracomment>
        <translation>通過</translation>
    </message>
    <message>
        <source>Fails stencil</source>
        <extracomment>Said of a fragment that fails the stencil test. It goes on a small button.</extracomment>
        <translation>模板失敗</translation>
    </message>
    <message>
        <source>Fails depth</source>
        <extracomment>Said of a fragment that fails the depth test. It goes on a small button.</extracomment>
        <translation>深度失敗</translation>
    </message>
    <message>
        <source>The scene has no such buffer to ask about.</source>
        <translation>場景中沒有這種緩衝區可以出題。</translation>
    </message>
    <message>
        <source>No fragment reaches the tests at this pixel. Follow another pixel.</source>
        <translation>這個像素上沒有任何片段進入測試。請追蹤別的像素。</translation>
    </message>
    <message>
        <source>More than %1 fragments reach this pixel, which is too many to work by hand. Follow another pixel.</source>
        <translation>到達這個像素的片段超過 %1 個，多到不適合手算。請追蹤別的像素。</translation>
    </message>
    <message>
        <source>This pixel&apos;s result depends on its samples, or on more decimals than a question shows. Follow another pixel.</source>
        <translation>這個像素的結果因樣本而異，或取決於比題目所顯示更多的小數位數。請追蹤別的像素。</translation>
    </message>
</context>
<context>
    <name>ScenePopup</name>
    <message>
        <source>Scene and buffers</source>
        <translation>場景與緩衝區</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>關閉</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>標題</translation>
    </message>
</context>
<context>
    <name>SettingNumbers</name>
    <message>
        <source>Pick a colour</source>
        <translation>挑選顏色</translation>
    </message>
    <message>
        <source>%1, bit %2</source>
        <translation>%1，位元 %2</translation>
    </message>
</context>
<context>
    <name>SettingRow</name>
    <message>
        <source>Custom</source>
        <extracomment>A state that is none of the presets.</extracomment>
        <translation>自訂</translation>
    </message>
</context>
<context>
    <name>Settings</name>
    <message>
        <source>x, y, width, height</source>
        <translation>x、y、寬、高</translation>
    </message>
    <message>
        <source>Writes this target</source>
        <translation>寫入此渲染目標</translation>
    </message>
    <message>
        <source>This fragment only</source>
        <translation>僅限這個片段</translation>
    </message>
    <message>
        <source>Discard alpha below</source>
        <translation>Alpha 低於此值即捨棄</translation>
    </message>
    <message>
        <source>Depth from the shader</source>
        <translation>著色器輸出的深度</translation>
    </message>
    <message>
        <source>Coverage from the shader</source>
        <translation>著色器輸出的覆蓋範圍</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>樣本</translation>
    </message>
    <message>
        <source>Sample mask</source>
        <translation>取樣遮罩</translation>
    </message>
    <message>
        <source>Alpha-to-coverage</source>
        <translation>Alpha to Coverage</translation>
    </message>
    <message>
        <source>Logic op</source>
        <translation>邏輯運算</translation>
    </message>
    <message>
        <source>Use a logic op</source>
        <translation>使用邏輯運算</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>運算</translation>
    </message>
    <message>
        <source>The logic op is off.</source>
        <translation>邏輯運算已關閉。</translation>
    </message>
    <message>
        <source>Rasterizer</source>
        <translation>光柵化</translation>
    </message>
    <message>
        <source>Culling</source>
        <translation>剔除</translation>
    </message>
    <message>
        <source>Front is counter-clockwise</source>
        <translation>逆時針為正面</translation>
    </message>
    <message>
        <source>Scissor: left, top, right, bottom</source>
        <translation>裁剪：左、上、右、下</translation>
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
        <translation>視埠最小值</translation>
    </message>
    <message>
        <source>Viewport max</source>
        <translation>視埠最大值</translation>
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
        <translation>偏移箝制</translation>
    </message>
    <message>
        <source>There is no bias to clamp.</source>
        <translation>沒有偏移可以箝制。</translation>
    </message>
    <message>
        <source>Depth bounds test</source>
        <translation>深度界限測試</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>界限</translation>
    </message>
    <message>
        <source>The depth bounds test is off.</source>
        <translation>深度界限測試已關閉。</translation>
    </message>
    <message>
        <source>The shader writes its own depth.</source>
        <translation>著色器會自行寫入深度。</translation>
    </message>
    <message>
        <source>Nothing bound</source>
        <translation>未綁定</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Target slots</source>
        <translation>渲染目標插槽</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>顏色</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>Alpha</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>時間</translation>
    </message>
    <message>
        <source>Near plane</source>
        <translation>近平面</translation>
    </message>
    <message>
        <source>Render target</source>
        <translation>渲染目標</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Clear colour</source>
        <translation>顏色清除值</translation>
    </message>
    <message>
        <source>Depth and stencil buffer</source>
        <translation>深度與模板緩衝區</translation>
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
        <translation>深度唯讀</translation>
    </message>
    <message>
        <source>Stencil is read-only</source>
        <translation>模板唯讀</translation>
    </message>
    <message>
        <source>No depth buffer is bound.</source>
        <translation>沒有綁定深度緩衝區。</translation>
    </message>
    <message>
        <source>The depth test is off.</source>
        <translation>深度測試已關閉。</translation>
    </message>
    <message>
        <source>The stencil test is off.</source>
        <translation>模板測試已關閉。</translation>
    </message>
    <message>
        <source>There is no stencil buffer.</source>
        <translation>沒有模板緩衝區。</translation>
    </message>
    <message>
        <source>This face is culled.</source>
        <translation>這一面會被剔除。</translation>
    </message>
    <message>
        <source>Blending is off.</source>
        <translation>混合已關閉。</translation>
    </message>
    <message>
        <source>This operation ignores the factors.</source>
        <translation>這個運算會忽略係數。</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>比較函式</translation>
    </message>
    <message>
        <source>Stencil fails</source>
        <translation>模板失敗</translation>
    </message>
    <message>
        <source>Depth fails</source>
        <translation>深度失敗</translation>
    </message>
    <message>
        <source>Both pass</source>
        <translation>兩者通過</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>預設組合</translation>
    </message>
    <message>
        <source>Depth test</source>
        <translation>深度測試</translation>
    </message>
    <message>
        <source>Depth write</source>
        <translation>深度寫入</translation>
    </message>
    <message>
        <source>Stencil test</source>
        <translation>模板測試</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>參考值</translation>
    </message>
    <message>
        <source>Read mask</source>
        <translation>讀取遮罩</translation>
    </message>
    <message>
        <source>Write mask</source>
        <translation>寫入遮罩</translation>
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
        <translation>來源 ×</translation>
    </message>
    <message>
        <source>Destination ×</source>
        <extracomment>The factor that the destination is multiplied by.</extracomment>
        <translation>目標 ×</translation>
    </message>
    <message>
        <source>Independent blending</source>
        <translation>獨立混合</translation>
    </message>
    <message>
        <source>Blending</source>
        <translation>混合</translation>
    </message>
    <message>
        <source>Blend constant</source>
        <translation>混合常數</translation>
    </message>
    <message>
        <source>Second source</source>
        <translation>第二顏色</translation>
    </message>
    <message>
        <source>Facing</source>
        <translation>露出的面</translation>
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
        <translation>鍵盤快速鍵</translation>
    </message>
    <message>
        <source>Stepping</source>
        <translation>逐步執行</translation>
    </message>
    <message>
        <source>Reveal, or step on</source>
        <translation>揭曉，或前進一步</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>後退一步</translation>
    </message>
    <message>
        <source>First or last step</source>
        <translation>第一步或最後一步</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>播放或暫停</translation>
    </message>
    <message>
        <source>Hide or show results</source>
        <translation>隱藏或顯示結果</translation>
    </message>
    <message>
        <source>Start or stop presenting</source>
        <translation>開始或結束簡報</translation>
    </message>
    <message>
        <source>In the frame</source>
        <translation>在畫面中</translation>
    </message>
    <message>
        <source>Follow the next pixel</source>
        <translation>追蹤相鄰的像素</translation>
    </message>
    <message>
        <source>Move the fragment, or orbit</source>
        <translation>移動片段，或旋轉視角</translation>
    </message>
    <message>
        <source>Resize the fragment, or move the camera in and out</source>
        <translation>調整片段大小，或拉近、拉遠攝影機</translation>
    </message>
    <message>
        <source>Zoom in, zoom out, show all</source>
        <translation>放大、縮小、顯示全部</translation>
    </message>
    <message>
        <source>Paint or add at the pixel</source>
        <translation>在像素處塗畫或新增</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>滾輪</translation>
    </message>
    <message>
        <source>Zoom; with Ctrl, move the camera</source>
        <translation>縮放；按住 Ctrl 則移動攝影機</translation>
    </message>
    <message>
        <source>Right drag</source>
        <translation>右鍵拖曳</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>平移</translation>
    </message>
    <message>
        <source>In the list of fragments</source>
        <translation>在片段清單中</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>選取</translation>
    </message>
    <message>
        <source>Draw earlier or later</source>
        <translation>提早或延後繪製</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重新命名</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>建立副本</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>刪除</translation>
    </message>
    <message>
        <source>Everywhere</source>
        <translation>任何地方</translation>
    </message>
    <message>
        <source>Next or previous control</source>
        <translation>下一個或上一個控制項</translation>
    </message>
    <message>
        <source>Go to a page</source>
        <translation>切換頁面</translation>
    </message>
    <message>
        <source>Large or small frame</source>
        <translation>切換大小畫面</translation>
    </message>
    <message>
        <source>Undo, redo</source>
        <translation>復原、重做</translation>
    </message>
    <message>
        <source>New, open, save</source>
        <translation>新增、開啟、儲存</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>關閉</translation>
    </message>
    <message>
        <source>In Practice: check, or go on</source>
        <translation>練習時：對答案或下一題</translation>
    </message>
    <message>
        <source>Save under another name</source>
        <translation>另存新檔</translation>
    </message>
    <message>
        <source>Worksheets and Moodle questions</source>
        <translation>學習單與 Moodle 題目</translation>
    </message>
    <message>
        <source>Theme, text size and names</source>
        <translation>佈景主題、文字大小與名稱</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>結束</translation>
    </message>
    <message>
        <source>Presenting</source>
        <translation>簡報時</translation>
    </message>
    <message>
        <source>Present the lecture</source>
        <translation>播放課堂簡報</translation>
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
        <translation>像素的樣本</translation>
    </message>
    <message>
        <source>Seen from the side</source>
        <translation>從側面看</translation>
    </message>
    <message>
        <source>drag a pane to move it</source>
        <translation>拖曳薄片即可移動</translation>
    </message>
    <message>
        <source>Samples</source>
        <extracomment>&quot;Side&quot; is the view from the side.</extracomment>
        <translation>樣本</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>側面</translation>
    </message>
</context>
<context>
    <name>Slips</name>
    <message>
        <source>You probably stored the depth of %1, %2, because it passed the test. Writing is a separate switch, and it is off: the buffer keeps %3.</source>
        <extracomment>%1 is a fragment&apos;s name, such as f2. %2 and %3 are depths.</extracomment>
        <translation>你可能因為 %1 通過了測試，就存入它的深度 %2。寫入是另一個開關，而且是關閉的：緩衝區仍然是 %3。</translation>
    </message>
    <message>
        <source>You probably let %1 through because its depth write is off. The test is a separate switch, and it is on: %2 against the stored %3 fails %4.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %3 are depths, and %4 is a function such as LESS.</extracomment>
        <translation>你可能因為 %1 的深度寫入關閉，就讓它通過了。測試是另一個開關，而且是開啟的：%2 和已存的 %3 相比，無法通過 %4。</translation>
    </message>
    <message>
        <source>You probably stored the depth of %1, %2. Its depth test is off, and that stops the write too, whatever the write switch says: the buffer keeps %3.</source>
        <extracomment>%1 is a fragment&apos;s name. %2 and %3 are depths.</extracomment>
        <translation>你可能存入了 %1 的深度 %2。它的深度測試是關閉的，這時不論寫入開關怎麼設都不會寫入：緩衝區仍然是 %3。</translation>
    </message>
    <message>
        <source>You probably sorted the fragments by depth. The depth buffer does not sort: %1, at depth %2, takes its turn in the order of drawing and meets whatever is stored by then.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 its depth.</extracomment>
        <translation>你可能把片段依深度排序了。深度緩衝區不會排序：深度為 %2 的 %1 照繪製順序上場，遇到的是當時已存的值。</translation>
    </message>
    <message>
        <source>You probably blended %1 in. Its depth, %2, fails %4 against the stored %3, and a fragment that fails never reaches the blender. Alpha plays no part in the test.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %3 are depths, and %4 is a function such as LESS.</extracomment>
        <translation>你可能把 %1 混合進去了。它的深度 %2 和已存的 %3 相比，無法通過 %4，而失敗的片段根本到不了混合這一步。Alpha 和這個測試無關。</translation>
    </message>
    <message>
        <source>You probably let %1 pass on a tie. Its depth and the stored depth are both %2, and %3 is strict: equal depths fail.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 a depth, and %3 a function such as LESS.</extracomment>
        <translation>你可能在平手時讓 %1 通過了。它的深度和已存深度都是 %2，而 %3 不含等號：深度相等就算失敗。</translation>
    </message>
    <message>
        <source>You probably let only a smaller depth win. The function decides, and %1 uses %4: its %2 passes against the stored %3.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %3 are depths, and %4 is a function such as GREATER.</extracomment>
        <translation>你可能只讓較小的深度勝出。勝負由比較函式決定，而 %1 用的是 %4：它的 %2 和已存的 %3 相比，結果是通過。</translation>
    </message>
    <message>
        <source>You probably let the smaller depth win. The function decides, and %1 uses %4: its %2 fails against the stored %3.</source>
        <translation>你可能讓較小的深度勝出了。勝負由比較函式決定，而 %1 用的是 %4：它的 %2 和已存的 %3 相比，結果是失敗。</translation>
    </message>
    <message>
        <source>You probably skipped %1 because its alpha is 0. The depth test never looks at alpha: the fragment passes and stores its depth, %2, seen or not.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 its depth.</extracomment>
        <translation>你可能因為 %1 的 Alpha 是 0 就略過它。深度測試從來不看 Alpha：不管看不看得見，這個片段都會通過，並存入它的深度 %2。</translation>
    </message>
    <message>
        <source>You probably skipped %1 because its alpha is 0. Alpha is only a number for the blend factors to use: the fragment is tested and written like any other.</source>
        <extracomment>%1 is a fragment&apos;s name.</extracomment>
        <translation>你可能因為 %1 的 Alpha 是 0 就略過它。Alpha 只是給混合係數用的數字：這個片段和其他片段一樣要測試、寫入。</translation>
    </message>
    <message>
        <source>You probably put the stored stencil value on the left, as in %4 %3 %2. The reference goes on the left, so the test for %1 is %2 %3 %4.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %4 are numbers, and %3 is a sign such as &lt;.</extracomment>
        <translation>你可能把已存的模板值放在左邊，寫成 %4 %3 %2。放左邊的應該是參考值，所以 %1 的測試是 %2 %3 %4。</translation>
    </message>
    <message>
        <source>You probably left the stencil value alone because %1 is rejected. A rejected fragment still runs a stencil operation: here %2 turns %3 into %4.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 an operation such as INCR, and %3 and %4 are numbers.</extracomment>
        <translation>你可能因為 %1 被擋下，就沒有更動模板值。被擋下的片段仍然會執行模板運算：這裡 %2 把 %3 變成 %4。</translation>
    </message>
    <message>
        <source>You probably compared the whole values, %3 and %4. The read mask %2 is applied to both first, so the test for %1 compares %5 with %6.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 a mask such as 0x0F. The rest are numbers.</extracomment>
        <translation>你可能直接比較了完整的值 %3 和 %4。兩者都要先套用讀取遮罩 %2，所以 %1 的測試比較的是 %5 和 %6。</translation>
    </message>
    <message>
        <source>You probably stored %4, the whole result of %3 for %1. Only the bits in the write mask %2 may change, so the buffer goes from %5 to %6.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 a mask such as 0x0F, and %3 an operation such as REPLACE.</extracomment>
        <translation>你可能存入了 %4，也就是 %1 執行 %3 的完整結果。只有寫入遮罩 %2 中的位元可以改變，所以緩衝區是從 %5 變成 %6。</translation>
    </message>
    <message>
        <source>You probably wrote every channel of %1. Its write mask leaves out %2, and what is left out keeps its stored value.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 a list of channels such as &quot;G, B&quot;.</extracomment>
        <translation>你可能寫入了 %1 的每個通道。它的寫入遮罩不含 %2，而這些通道會保留已存的值。</translation>
    </message>
    <message>
        <source>You probably wrote %1 to every sample that it covers. Its sample mask is %2, and a sample whose bit is 0 keeps what it holds.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 a mask such as 0101.</extracomment>
        <translation>你可能把 %1 寫入了它覆蓋的每個樣本。它的取樣遮罩是 %2，位元為 0 的樣本會保留原本的值。</translation>
    </message>
    <message>
        <source>You probably stopped at %3. %2 wraps round, so %1 turns %3 into %4. The operation that stops at the end of the range is %5.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %5 are operations, and %3 and %4 are numbers.</extracomment>
        <translation>你可能停在 %3 了。%2 會繞回，所以 %1 把 %3 變成 %4。會停在範圍端點的運算是 %5。</translation>
    </message>
    <message>
        <source>You probably swapped source and destination. The source is the incoming %1, %2, and takes %3. The destination is the stored %4, and takes %5.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %4 are colours, and %3 and %5 are blend factors.</extracomment>
        <translation>你可能把來源和目標弄反了。來源是新來的 %1，也就是 %2，要乘上 %3。目標是已存的 %4，要乘上 %5。</translation>
    </message>
    <message>
        <source>You probably subtracted the wrong way round. %2 is source minus destination: start from the term for %1, %3, and take away the term for the stored %4.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 the operation&apos;s name, and %3 and %4 are colours.</extracomment>
        <translation>你可能減反了。%2 是來源減目標：用 %1 的 %3 那一項，減去已存的 %4 那一項。</translation>
    </message>
    <message>
        <source>You probably subtracted the wrong way round. %2 is destination minus source: start from the term for the stored %4, and take away the term for %1, %3.</source>
        <translation>你可能減反了。%2 是目標減來源：用已存的 %4 那一項，減去 %1 的 %3 那一項。</translation>
    </message>
    <message>
        <source>You probably multiplied by the blend factors first. %2 ignores them: it compares %1, %3, with the stored %4, channel by channel.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 is MIN or MAX, and %3 and %4 are colours.</extracomment>
        <translation>你可能先乘上了混合係數。%2 會忽略係數：它逐一通道比較 %1 的 %3 和已存的 %4。</translation>
    </message>
    <message>
        <source>You probably blended alpha with the colour&apos;s equation. Alpha has its own: %2, %3, %4. For %1 that gives an alpha of %5.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %3 are blend factors, %4 an operation, %5 a number.</extracomment>
        <translation>你可能用顏色的方程式來混合 Alpha。Alpha 有自己的方程式：%2、%3、%4。對 %1 來說，算出的 Alpha 是 %5。</translation>
    </message>
    <message>
        <source>You probably multiplied the colour of %1 by its alpha, %2. It is premultiplied already, which is why its factor is %3: %4 goes in as it is.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 a number, %3 the factor ONE, and %4 a colour.</extracomment>
        <translation>你可能把 %1 的顏色乘上了它的 Alpha %2。這個顏色已經預乘過，所以係數才是 %3：%4 直接代入就好。</translation>
    </message>
    <message>
        <source>You probably stored the linear result as it is. An sRGB target encodes it first: after %1, the linear %2 is stored as %3.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 and %3 are colours.</extracomment>
        <translation>你可能直接存入了線性的結果。sRGB 渲染目標會先編碼：畫完 %1 之後，線性的 %2 會存成 %3。</translation>
    </message>
    <message>
        <source>You probably blended %1 as the shader wrote it, %2. This target&apos;s format clamps the inputs before the blend, so the source is %3.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 and %3 are colours.</extracomment>
        <translation>你可能直接用著色器輸出的 %2 來混合 %1。這個渲染目標的格式會在混合前箝制輸入，所以來源是 %3。</translation>
    </message>
    <message>
        <source>You probably blended %1 with the state of slot %2. IndependentBlendEnable is off, so the state of slot 0 governs every target.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 a slot&apos;s number. Do not translate IndependentBlendEnable.</extracomment>
        <translation>你可能用插槽 %2 的狀態來混合 %1。IndependentBlendEnable 是關閉的，所以每個渲染目標都採用插槽 0 的狀態。</translation>
    </message>
    <message>
        <source>Depth test and depth write are two switches</source>
        <translation>深度測試和深度寫入是兩個開關</translation>
    </message>
    <message>
        <source>With the depth test off, no depth is written</source>
        <translation>深度測試關閉時，不會寫入深度</translation>
    </message>
    <message>
        <source>The depth buffer does not sort</source>
        <translation>深度緩衝區不會排序</translation>
    </message>
    <message>
        <source>A hidden fragment does not blend</source>
        <translation>被遮住的片段不會混合</translation>
    </message>
    <message>
        <source>The depth function decides, ties included</source>
        <translation>勝負由深度比較函式決定，平手也一樣</translation>
    </message>
    <message>
        <source>A fragment with alpha 0 still counts</source>
        <translation>Alpha 為 0 的片段仍然算數</translation>
    </message>
    <message>
        <source>The stencil reference goes on the left</source>
        <translation>模板參考值放在左邊</translation>
    </message>
    <message>
        <source>A rejected fragment can change the stencil value</source>
        <translation>被擋下的片段也能改變模板值</translation>
    </message>
    <message>
        <source>Masks choose which bits take part</source>
        <translation>遮罩決定哪些位元參與</translation>
    </message>
    <message>
        <source>%1 wraps round</source>
        <extracomment>%1 is the stencil operation INCR.</extracomment>
        <translation>%1 會繞回</translation>
    </message>
    <message>
        <source>The source is incoming, the destination stored</source>
        <translation>來源是新來的，目標是已存的</translation>
    </message>
    <message>
        <source>%1 is source minus destination</source>
        <extracomment>%1 is the blend operation SUBTRACT.</extracomment>
        <translation>%1 是來源減目標</translation>
    </message>
    <message>
        <source>%1 and %2 ignore the factors</source>
        <extracomment>%1 and %2 are the blend operations MIN and MAX.</extracomment>
        <translation>%1 和 %2 會忽略係數</translation>
    </message>
    <message>
        <source>Alpha has its own equation</source>
        <translation>Alpha 有自己的方程式</translation>
    </message>
    <message>
        <source>Premultiplied colour is not multiplied again</source>
        <translation>預乘過的顏色不必再乘一次</translation>
    </message>
    <message>
        <source>An sRGB target encodes after blending</source>
        <translation>sRGB 渲染目標在混合後編碼</translation>
    </message>
    <message>
        <source>Inputs are clamped before the blend</source>
        <translation>輸入在混合前就先箝制</translation>
    </message>
    <message>
        <source>By default, all targets blend like slot 0</source>
        <translation>預設所有渲染目標都照插槽 0 混合</translation>
    </message>
    <message>
        <source>Look again at this rule: %1.</source>
        <extracomment>%1 is a rule, such as &quot;Alpha has its own equation&quot;.</extracomment>
        <translation>請再看一次這條規則：%1。</translation>
    </message>
    <message>
        <source>%1 That slip leads to your %2 instead of %3.</source>
        <extracomment>%1 is one or two whole sentences on a student&apos;s slip. %2 and %3 are answers.</extracomment>
        <translation>%1這個錯誤會讓你得到 %2，而不是 %3。</translation>
    </message>
</context>
<context>
    <name>SlotChoice</name>
    <message>
        <source>The target to follow</source>
        <translation>要追蹤的渲染目標</translation>
    </message>
    <message>
        <source>Target %1</source>
        <translation>渲染目標 %1</translation>
    </message>
</context>
<context>
    <name>StateMenu</name>
    <message>
        <source>Use “%1”</source>
        <translation>使用「%1」</translation>
    </message>
    <message>
        <source>Split off for this fragment</source>
        <translation>分出一份給這個片段專用</translation>
    </message>
    <message>
        <source>Share with all fragments</source>
        <translation>與所有片段共用</translation>
    </message>
    <message>
        <source>Rename the state…</source>
        <translation>重新命名狀態…</translation>
    </message>
</context>
<context>
    <name>StatePanel</name>
    <message>
        <source>The state&apos;s name</source>
        <translation>狀態的名稱</translation>
    </message>
    <message>
        <source>Each fragment is drawn with a state: its depth test, stencil test and blending. You set them here.</source>
        <translation>每個片段都依某個狀態繪製，包括深度測試、模板測試和混合。這些都在這裡設定。</translation>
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
        <translation>程式碼</translation>
    </message>
    <message>
        <source>Try every pair of factors…</source>
        <translation>試試所有係數組合…</translation>
    </message>
</context>
<context>
    <name>StateTable</name>
    <message>
        <source>Setting</source>
        <translation>設定</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>插槽 %1</translation>
    </message>
    <message>
        <source>State %1</source>
        <extracomment>%1 is a letter.</extracomment>
        <translation>狀態 %1</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>The tests are set like this. In a sample mask, the digit on the right is sample 0.</source>
        <translation>測試的設定如下。取樣遮罩最右邊的位數是樣本 0。</translation>
    </message>
    <message>
        <source>The tests are set like this.</source>
        <translation>測試的設定如下。</translation>
    </message>
    <message>
        <source>Blend constant</source>
        <translation>混合常數</translation>
    </message>
    <message>
        <source>Logic operation</source>
        <translation>邏輯運算</translation>
    </message>
    <message>
        <source>Blending is set like this.</source>
        <translation>混合的設定如下。</translation>
    </message>
    <message>
        <source>Colour is written like this.</source>
        <translation>顏色的寫入方式如下。</translation>
    </message>
    <message>
        <source>The blend state describes each slot like this. IndependentBlendEnable is on.</source>
        <translation>混合狀態對各插槽的描述如下。IndependentBlendEnable 已開啟。</translation>
    </message>
    <message>
        <source>The blend state describes each slot like this. IndependentBlendEnable has its default value, off.</source>
        <translation>混合狀態對各插槽的描述如下。IndependentBlendEnable 維持預設值，也就是關閉。</translation>
    </message>
</context>
<context>
    <name>StepCard</name>
    <message>
        <source>hex</source>
        <extracomment>Hexadecimal numbers.</extracomment>
        <translation>16 進位</translation>
    </message>
</context>
<context>
    <name>StepPicture</name>
    <message>
        <source>the whole target</source>
        <translation>整個渲染目標</translation>
    </message>
    <message>
        <source>the pixel, enlarged</source>
        <translation>放大的像素</translation>
    </message>
</context>
<context>
    <name>Stepper</name>
    <message>
        <source>Go to the start</source>
        <translation>回到開頭</translation>
    </message>
    <message>
        <source>Back</source>
        <extracomment>One step back.</extracomment>
        <translation>上一步</translation>
    </message>
    <message>
        <source>Reveal</source>
        <extracomment>&quot;Step&quot; is a verb: go one step on.</extracomment>
        <translation>揭曉</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>下一步</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>暫停</translation>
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
        <translation>進入混合的是哪些數字？</translation>
    </message>
    <message>
        <source>clamped</source>
        <translation>箝制後</translation>
    </message>
    <message>
        <source>source</source>
        <translation>來源</translation>
    </message>
    <message>
        <source>second source</source>
        <translation>第二顏色</translation>
    </message>
    <message>
        <source>blend constant</source>
        <translation>混合常數</translation>
    </message>
    <message>
        <source>stored</source>
        <translation>已存值</translation>
    </message>
    <message>
        <source>linear</source>
        <translation>線性</translation>
    </message>
    <message>
        <source>read as</source>
        <translation>讀出為</translation>
    </message>
    <message>
        <source>The target stores sRGB, so its colour is decoded to linear light first.</source>
        <translation>渲染目標存的是 sRGB，所以它的顏色要先解碼成線性的光量。</translation>
    </message>
    <message>
        <source>The shader&apos;s output is linear already, and alpha is never encoded. 0 and 1 decode to themselves.</source>
        <translation>著色器的輸出本來就是線性的，而 Alpha 從不編碼。0 和 1 解碼後不變。</translation>
    </message>
    <message>
        <source>The inputs are clamped to the target&apos;s range before they are blended.</source>
        <translation>混合之前，輸入會先箝制在渲染目標的範圍內。</translation>
    </message>
    <message>
        <source>The target has no alpha channel, so its alpha reads as 1.</source>
        <translation>渲染目標沒有 Alpha 通道，所以它的 Alpha 讀出來是 1。</translation>
    </message>
    <message>
        <source>Each channel keeps the smaller of %1 and the pixel.</source>
        <translation>每個通道取 %1 和像素之中較小的值。</translation>
    </message>
    <message>
        <source>Each channel keeps the larger of %1 and the pixel.</source>
        <translation>每個通道取 %1 和像素之中較大的值。</translation>
    </message>
    <message>
        <source>The second output of %1 serves as a blend factor.</source>
        <translation>%1 的第二個輸出用來當混合係數。</translation>
    </message>
    <message>
        <source>%1 is opaque, so its colour takes the place of the pixel&apos;s.</source>
        <translation>%1 不透明，所以它的顏色取代了像素的顏色。</translation>
    </message>
    <message>
        <source>%1 is half opaque, so half of it mixes with half of the pixel.</source>
        <translation>%1 的不透明度是一半，所以和像素各取一半混合。</translation>
    </message>
    <message>
        <source>The new colour is %2 of %1 and %3 of the pixel.</source>
        <extracomment>%2 and %3 are percentages, with their signs.</extracomment>
        <translation>新的顏色中，%1 占 %2，像素占 %3。</translation>
    </message>
    <message>
        <source>%1 is taken as it is, and its alpha dims only the pixel behind it.</source>
        <translation>%1 直接代入，它的 Alpha 只會讓後面的像素變暗。</translation>
    </message>
    <message>
        <source>The light of %1 is added to the pixel.</source>
        <translation>%1 的光加到像素上。</translation>
    </message>
    <message>
        <source>%1 multiplies the pixel, like a coloured filter.</source>
        <translation>%1 和像素相乘，就像有色濾鏡。</translation>
    </message>
    <message>
        <source>%1 counts for nothing, and the pixel counts in full.</source>
        <translation>%1 完全不計，像素則全部保留。</translation>
    </message>
    <message>
        <source>The pixel&apos;s share is subtracted from the share of %1.</source>
        <translation>用 %1 的那一份，減去像素的那一份。</translation>
    </message>
    <message>
        <source>The share of %1 is subtracted from the pixel&apos;s share.</source>
        <translation>用像素的那一份，減去 %1 的那一份。</translation>
    </message>
    <message>
        <source>%1 and the pixel are each multiplied by a factor, and then added.</source>
        <translation>%1 和像素各乘上一個係數，然後相加。</translation>
    </message>
    <message>
        <source>What does blending %1 with the pixel give?</source>
        <translation>%1 和像素混合會得到什麼？</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>目標</translation>
    </message>
    <message>
        <source>result</source>
        <translation>結果</translation>
    </message>
    <message>
        <source>factor</source>
        <translation>係數</translation>
    </message>
    <message>
        <source>NaN spreads through every term, even one with a factor of 0. Both 0 × ∞ and ∞ − ∞ are NaN.</source>
        <translation>NaN 會經由任何一項傳下去，就算係數是 0 也一樣。0 × ∞ 和 ∞ − ∞ 都是 NaN。</translation>
    </message>
    <message>
        <source>%1 ignores both factors.</source>
        <translation>%1 會忽略兩個係數。</translation>
    </message>
    <message>
        <source>The second source is %1.</source>
        <translation>第二顏色是 %1。</translation>
    </message>
    <message>
        <source>The blend constant is %1.</source>
        <translation>混合常數是 %1。</translation>
    </message>
    <message>
        <source>Alpha has its own equation: %1, %2, %3.</source>
        <translation>Alpha 有自己的方程式：%1、%2、%3。</translation>
    </message>
    <message>
        <source>%2 combines %1 with the pixel, one bit at a time.</source>
        <translation>%2 把 %1 和像素逐位元結合。</translation>
    </message>
    <message>
        <source>Which bits does %1 give?</source>
        <translation>%1 會得到哪些位元？</translation>
    </message>
    <message>
        <source>What can a %1 target store of this?</source>
        <translation>這個值存進 %1 渲染目標會變成什麼？</translation>
    </message>
    <message>
        <source>scaled</source>
        <translation>縮放後</translation>
    </message>
    <message>
        <source>rounded</source>
        <translation>捨入後</translation>
    </message>
    <message>
        <source>An integer target drops the fraction, and stops at the ends of its range.</source>
        <translation>整數渲染目標會捨去小數，並停在範圍的端點。</translation>
    </message>
    <message>
        <source>A small float has few digits, so the value is rounded toward zero.</source>
        <translation>小型浮點數的位數很少，所以數值會往零捨入。</translation>
    </message>
    <message>
        <source>A value that is too large becomes the largest finite one, not infinity.</source>
        <translation>太大的值會變成最大的有限值，而不是無限大。</translation>
    </message>
    <message>
        <source>These floats have no sign, so a negative value is stored as 0.</source>
        <translation>這種浮點數沒有正負號，所以負值會存成 0。</translation>
    </message>
    <message>
        <source>The linear colour is encoded as sRGB, and then rounded to a code.</source>
        <translation>線性的顏色先編碼成 sRGB，再捨入成整數碼。</translation>
    </message>
    <message>
        <source>The target cannot hold a value outside its range, so the colour is clamped.</source>
        <translation>渲染目標存不下範圍之外的值，所以顏色會被箝制。</translation>
    </message>
    <message>
        <source>A normalized target stores NaN as 0.</source>
        <translation>正規化的渲染目標會把 NaN 存成 0。</translation>
    </message>
    <message>
        <source>The target stores whole codes, so each channel is rounded to the nearest.</source>
        <translation>渲染目標存的是整數碼，所以每個通道都捨入到最接近的整數。</translation>
    </message>
    <message>
        <source>A tie rounds away from zero. Direct3D lets a GPU be slightly off, so it may land one code away.</source>
        <translation>正好在中間時，往遠離零的方向捨入。Direct3D 容許 GPU 有些微誤差，所以整數碼可能差 1。</translation>
    </message>
    <message>
        <source>sample mask</source>
        <translation>取樣遮罩</translation>
    </message>
    <message>
        <source>from alpha %1</source>
        <translation>來自 Alpha %1</translation>
    </message>
    <message>
        <source>alpha test</source>
        <translation>Alpha 測試</translation>
    </message>
    <message>
        <source>covered</source>
        <translation>已覆蓋</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>保留</translation>
    </message>
    <message>
        <source>Does %1 reach this pixel?</source>
        <translation>%1 會到達這個像素嗎？</translation>
    </message>
    <message>
        <source>Does %1 reach sample %2?</source>
        <translation>%1 會到達樣本 %2 嗎？</translation>
    </message>
    <message>
        <source>Direct3D rejects the state of %1, so it is not drawn.</source>
        <translation>Direct3D 拒絕 %1 的狀態，所以不會繪製它。</translation>
    </message>
    <message>
        <source>Here %1 has z = %2, outside 0 to 1, so it is clipped away.</source>
        <translation>%1 在這裡的 z = %2，不在 0 到 1 之間，所以被裁切掉。</translation>
    </message>
    <message>
        <source>With depth clipping off, it would be drawn at a clamped depth.</source>
        <translation>如果關閉深度裁切，它會以箝制後的深度畫出來。</translation>
    </message>
    <message>
        <source>%1 shows its back face, and back faces are culled.</source>
        <translation>%1 露出的是背面，而背面會被剔除。</translation>
    </message>
    <message>
        <source>%1 shows its front face, and front faces are culled.</source>
        <translation>%1 露出的是正面，而正面會被剔除。</translation>
    </message>
    <message>
        <source>In this state, a front face has its corners in counter-clockwise order.</source>
        <translation>在這個狀態中，頂點依逆時針排列的是正面。</translation>
    </message>
    <message>
        <source>In this state, a front face has its corners in clockwise order.</source>
        <translation>在這個狀態中，頂點依順時針排列的是正面。</translation>
    </message>
    <message>
        <source>This pixel is outside the scissor rectangle, so %1 is cut away here.</source>
        <translation>這個像素在裁剪矩形之外，所以 %1 在這裡被剪掉。</translation>
    </message>
    <message>
        <source>%1 does not cover this pixel, so nothing happens here.</source>
        <translation>%1 沒有覆蓋這個像素，所以這裡什麼事都沒發生。</translation>
    </message>
    <message>
        <source>%1 covers part of the pixel, but not sample %2.</source>
        <translation>%1 覆蓋了像素的一部分，但沒有覆蓋樣本 %2。</translation>
    </message>
    <message>
        <source>The alpha of %1 is below the threshold, so the shader discards it.</source>
        <translation>%1 的 Alpha 低於門檻，所以被著色器捨棄。</translation>
    </message>
    <message>
        <source>The sample mask takes this sample away from %1.</source>
        <translation>取樣遮罩從 %1 移除了這個樣本。</translation>
    </message>
    <message>
        <source>The alpha of %1 is too low to keep this sample.</source>
        <translation>%1 的 Alpha 太低，留不住這個樣本。</translation>
    </message>
    <message>
        <source>The shader&apos;s coverage mask takes this sample away from %1.</source>
        <translation>著色器的覆蓋遮罩從 %1 移除了這個樣本。</translation>
    </message>
    <message>
        <source>A sample that is removed here changes nothing, not even the stencil value.</source>
        <translation>在這裡被移除的樣本不會改變任何東西，連模板值也不會。</translation>
    </message>
    <message>
        <source>%1 covers the pixel&apos;s centre, so it sends a fragment.</source>
        <translation>%1 覆蓋了像素的中心，所以送來一個片段。</translation>
    </message>
    <message>
        <source>%1 reaches %2 of the %3 samples, and sample %4 is one of them.</source>
        <extracomment>%2 and %3 are counts of samples; %4 is one sample&apos;s number.</extracomment>
        <translation>%1 到達 %3 個樣本中的 %2 個，樣本 %4 是其中之一。</translation>
    </message>
    <message>
        <source>The shader runs once for the pixel, but each sample is tested and blended on its own. Sample 0 is the rightmost bit.</source>
        <translation>著色器對每個像素只執行一次，但每個樣本各自測試、各自混合。樣本 0 是最右邊的位元。</translation>
    </message>
    <message>
        <source>colour</source>
        <translation>顏色</translation>
    </message>
    <message>
        <source>depth</source>
        <translation>深度</translation>
    </message>
    <message>
        <source>discard if</source>
        <translation>捨棄條件</translation>
    </message>
    <message>
        <source>More alpha keeps more samples. Which ones is up to the GPU&apos;s maker; here the lowest are kept.</source>
        <translation>Alpha 越大，保留的樣本越多。保留哪些由 GPU 廠商決定；這裡保留的是編號最小的幾個。</translation>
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
        <translation>維持 %1</translation>
    </message>
    <message>
        <source>Stencil fails</source>
        <translation>模板失敗</translation>
    </message>
    <message>
        <source>Depth fails</source>
        <translation>深度失敗</translation>
    </message>
    <message>
        <source>Both pass</source>
        <translation>兩者通過</translation>
    </message>
    <message>
        <source>The stored depth is within the bounds, so %1 goes on.</source>
        <translation>已存深度在界限之內，所以 %1 繼續往下走。</translation>
    </message>
    <message>
        <source>The stored depth is outside the bounds, so %1 stops here.</source>
        <translation>已存深度在界限之外，所以 %1 到此為止。</translation>
    </message>
    <message>
        <source>Does %1 pass the depth bounds test?</source>
        <translation>%1 會通過深度界限測試嗎？</translation>
    </message>
    <message>
        <source>lower bound</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>stored depth</source>
        <translation>已存深度</translation>
    </message>
    <message>
        <source>upper bound</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>stored %1</source>
        <translation>已存 %1</translation>
    </message>
    <message>
        <source>bounds</source>
        <translation>界限</translation>
    </message>
    <message>
        <source>This test looks only at the depth already stored. A sample that fails it gets no stencil operation.</source>
        <translation>這個測試只看已存的深度。沒通過的樣本不會執行模板運算。</translation>
    </message>
    <message>
        <source>Does %1 pass the stencil test?</source>
        <translation>%1 會通過模板測試嗎？</translation>
    </message>
    <message>
        <source>The stencil test lets every fragment through, so %1 goes on.</source>
        <translation>模板測試讓每個片段都通過，所以 %1 繼續往下走。</translation>
    </message>
    <message>
        <source>The reference passes the test against the stored value, so %1 goes on.</source>
        <translation>參考值和已存值比較後通過測試，所以 %1 繼續往下走。</translation>
    </message>
    <message>
        <source>The reference fails the test against the stored value, so %1 stops here.</source>
        <translation>參考值和已存值比較後測試失敗，所以 %1 到此為止。</translation>
    </message>
    <message>
        <source>reference</source>
        <translation>參考值</translation>
    </message>
    <message>
        <source>read mask</source>
        <translation>讀取遮罩</translation>
    </message>
    <message>
        <source>This is a back face, so the back face&apos;s function and operations apply.</source>
        <translation>這是背面，所以採用背面的比較函式和運算。</translation>
    </message>
    <message>
        <source>Which depth does %1 bring to the test?</source>
        <translation>%1 帶著什麼深度接受測試？</translation>
    </message>
    <message>
        <source>Before it is compared, the depth of %1 is rounded to what the buffer can hold.</source>
        <translation>比較之前，%1 的深度會先捨入成緩衝區存得下的值。</translation>
    </message>
    <message>
        <source>The shader of %1 writes its own depth, in place of the triangle&apos;s.</source>
        <translation>%1 的著色器自行寫入深度，取代三角形的深度。</translation>
    </message>
    <message>
        <source>from the vertices</source>
        <translation>來自頂點</translation>
    </message>
    <message>
        <source>The viewport maps the depth of %1 into its own range.</source>
        <translation>視埠把 %1 的深度對應到視埠的範圍。</translation>
    </message>
    <message>
        <source>viewport</source>
        <translation>視埠</translation>
    </message>
    <message>
        <source>The depth bias shifts %1 before the test.</source>
        <translation>測試之前，深度偏移先移動了 %1。</translation>
    </message>
    <message>
        <source>bias</source>
        <translation>偏移</translation>
    </message>
    <message>
        <source>The bias counts the smallest steps of the depth format, plus a share of the triangle&apos;s slope.</source>
        <translation>偏移以深度格式的最小刻度為單位，再加上三角形斜率的某個比例。</translation>
    </message>
    <message>
        <source>The depth of %1 is outside the viewport&apos;s range, so it is clamped.</source>
        <translation>%1 的深度超出視埠的範圍，所以被箝制。</translation>
    </message>
    <message>
        <source>clamp</source>
        <translation>箝制</translation>
    </message>
    <message>
        <source>round to %1 bits</source>
        <translation>捨入成 %1 位元</translation>
    </message>
    <message>
        <source>Does %1 pass the depth test?</source>
        <translation>%1 會通過深度測試嗎？</translation>
    </message>
    <message>
        <source>%1 ties with the stored depth, and a tie passes %2.</source>
        <translation>%1 和已存深度平手，而平手可以通過 %2。</translation>
    </message>
    <message>
        <source>%1 ties with the stored depth, and a tie fails %2.</source>
        <translation>%1 和已存深度平手，而平手無法通過 %2。</translation>
    </message>
    <message>
        <source>%1 is nearer than the stored depth, so it passes.</source>
        <translation>%1 比已存深度更近，所以通過。</translation>
    </message>
    <message>
        <source>%1 lies behind the stored depth, so it is hidden.</source>
        <translation>%1 在已存深度的後面，所以被遮住。</translation>
    </message>
    <message>
        <source>Under %2, the depth of %1 passes.</source>
        <translation>依照 %2，%1 的深度通過測試。</translation>
    </message>
    <message>
        <source>Under %2, the depth of %1 fails, so it stops here.</source>
        <translation>依照 %2，%1 的深度測試失敗，所以到此為止。</translation>
    </message>
    <message>
        <source>fragment&apos;s depth</source>
        <translation>片段的深度</translation>
    </message>
    <message>
        <source>code %1</source>
        <translation>整數碼 %1</translation>
    </message>
    <message>
        <source>What does %1 leave in the stencil buffer?</source>
        <translation>%1 會在模板緩衝區留下什麼？</translation>
    </message>
    <message>
        <source>%1 passed both tests, so the stencil operation is %2.</source>
        <translation>%1 通過了兩個測試，所以模板運算是 %2。</translation>
    </message>
    <message>
        <source>%1 failed the depth test, yet its stencil operation still runs: %2.</source>
        <translation>%1 的深度測試失敗，但仍然會執行模板運算：%2。</translation>
    </message>
    <message>
        <source>%1 failed the stencil test, yet its stencil operation still runs: %2.</source>
        <translation>%1 的模板測試失敗，但仍然會執行模板運算：%2。</translation>
    </message>
    <message>
        <source>operation&apos;s result</source>
        <translation>運算結果</translation>
    </message>
    <message>
        <source>write mask</source>
        <translation>寫入遮罩</translation>
    </message>
    <message>
        <source>The stencil view is read-only, so nothing is written.</source>
        <translation>模板檢視是唯讀的，所以不會寫入任何東西。</translation>
    </message>
    <message>
        <source>Only the bits set in the write mask take the new value. The others stay as they were.</source>
        <translation>只有寫入遮罩中為 1 的位元會換成新值，其餘維持原樣。</translation>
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
        <translation>全部畫完之後，像素 %1 存的是這些值。</translation>
    </message>
    <message>
        <source>Before anything is drawn, pixel %1 holds these values.</source>
        <translation>開始繪製之前，像素 %1 存的是這些值。</translation>
    </message>
    <message>
        <source>There is no fragment yet. Add one to see what happens to the pixel.</source>
        <translation>目前還沒有片段。新增一個，看看像素會有什麼變化。</translation>
    </message>
    <message>
        <source>Each fragment now meets the tests in turn, and may change these values.</source>
        <translation>接下來每個片段會依序接受測試，並可能改變這些值。</translation>
    </message>
    <message>
        <source>The shader has no output for target %1, so that target is left alone.</source>
        <translation>著色器沒有給渲染目標 %1 的輸出，所以這個渲染目標維持原樣。</translation>
    </message>
    <message>
        <source>The write mask is empty, so the colour stays as it was.</source>
        <translation>寫入遮罩是空的，所以顏色維持原樣。</translation>
    </message>
    <message>
        <source>The write mask lets only these channels change: %1.</source>
        <translation>寫入遮罩只允許這些通道改變：%1。</translation>
    </message>
    <message>
        <source>No depth buffer is bound, so the depth and stencil tests count as passed.</source>
        <translation>沒有綁定深度緩衝區，所以深度測試和模板測試都視為通過。</translation>
    </message>
    <message>
        <source>The depth test is off, and that stops depth writes too.</source>
        <translation>深度測試是關閉的，深度寫入也因此停止。</translation>
    </message>
    <message>
        <source>The depth view is read-only, so the stored depth stays.</source>
        <translation>深度檢視是唯讀的，所以已存深度不變。</translation>
    </message>
    <message>
        <source>Depth writes are off, so the stored depth stays.</source>
        <translation>深度寫入是關閉的，所以已存深度不變。</translation>
    </message>
    <message>
        <source>Blending is off, so alpha is only stored. It does not make the fragment see-through.</source>
        <translation>混合是關閉的，所以 Alpha 只會被存起來，不會讓片段變透明。</translation>
    </message>
    <message>
        <source>Depth is written whatever the alpha is, so a see-through fragment can hide later ones.</source>
        <translation>不論 Alpha 是多少都會寫入深度，所以透明的片段也可能遮住之後才畫的片段。</translation>
    </message>
    <message>
        <source>What does the pixel hold after %1?</source>
        <translation>畫完 %1 之後，像素存的是什麼？</translation>
    </message>
    <message>
        <source>%1 survived, so the pixel stores the new colour and its depth.</source>
        <translation>%1 通過了，所以像素存入新的顏色和它的深度。</translation>
    </message>
    <message>
        <source>%1 survived, so the pixel stores the new colour.</source>
        <translation>%1 通過了，所以像素存入新的顏色。</translation>
    </message>
    <message>
        <source>%1 survived, and stores its depth but no colour.</source>
        <translation>%1 通過了，會存入深度，但不存入顏色。</translation>
    </message>
    <message>
        <source>%1 survived, but stores neither colour nor depth.</source>
        <translation>%1 通過了，但顏色和深度都不存入。</translation>
    </message>
    <message>
        <source>before</source>
        <translation>之前</translation>
    </message>
    <message>
        <source>after</source>
        <translation>之後</translation>
    </message>
    <message>
        <source>target %1</source>
        <translation>渲染目標 %1</translation>
    </message>
    <message>
        <source>To be shown, the pixel is resolved: it becomes the mean of its %1 samples.</source>
        <translation>顯示之前，像素要先解析：取它 %1 個樣本的平均。</translation>
    </message>
    <message>
        <source>Which colour does the screen show for this pixel?</source>
        <translation>這個像素在螢幕上會顯示什麼顏色？</translation>
    </message>
    <message>
        <source>The mean is taken in linear light, and then encoded again.</source>
        <translation>平均是以線性的光量計算的，之後再重新編碼。</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>開始</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>覆蓋範圍</translation>
    </message>
    <message>
        <source>Bounds</source>
        <extracomment>Short for the depth bounds test.</extracomment>
        <translation>界限</translation>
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
        <translation>混合輸入</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>混合</translation>
    </message>
    <message>
        <source>Logic op</source>
        <translation>邏輯運算</translation>
    </message>
    <message>
        <source>Convert</source>
        <translation>轉換</translation>
    </message>
    <message>
        <source>Stencil operation</source>
        <translation>模板運算</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>寫入</translation>
    </message>
    <message>
        <source>Resolve</source>
        <extracomment>Averaging a pixel&apos;s samples; not &quot;solve&quot;.</extracomment>
        <translation>解析</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>無效</translation>
    </message>
    <message>
        <source>misses</source>
        <extracomment>The fragment does not cover the pixel.</extracomment>
        <translation>未覆蓋</translation>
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
        <translation>裁剪</translation>
    </message>
    <message>
        <source>masked</source>
        <translation>被遮罩</translation>
    </message>
    <message>
        <source>written</source>
        <translation>已寫入</translation>
    </message>
    <message>
        <source>outside the bounds</source>
        <translation>超出界限</translation>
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
        <translation>狀態無效</translation>
    </message>
    <message>
        <source>not covered</source>
        <translation>未覆蓋</translation>
    </message>
    <message>
        <source>outside the scissor</source>
        <translation>在裁剪矩形外</translation>
    </message>
    <message>
        <source>discarded</source>
        <translation>被捨棄</translation>
    </message>
    <message>
        <source>%1 of %2 samples</source>
        <translation>%1/%2 個樣本</translation>
    </message>
    <message>
        <source>stencil only</source>
        <translation>只有模板</translation>
    </message>
    <message>
        <source>off</source>
        <extracomment>A stage that is switched off.</extracomment>
        <translation>關閉</translation>
    </message>
    <message>
        <source>not reached</source>
        <translation>未到達</translation>
    </message>
    <message>
        <source>inside</source>
        <translation>界限內</translation>
    </message>
    <message>
        <source>outside</source>
        <translation>界限外</translation>
    </message>
</context>
<context>
    <name>TopBar</name>
    <message>
        <source>Lessons</source>
        <extracomment>The app&apos;s pages. &quot;Practice&quot; is where a student answers questions.</extracomment>
        <translation>課程</translation>
    </message>
    <message>
        <source>Workbench</source>
        <translation>工作台</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>練習</translation>
    </message>
    <message>
        <source>Gallery</source>
        <translation>範例集</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>復原</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>重做</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>場景</translation>
    </message>
    <message>
        <source>Size, samples, formats and clear values</source>
        <translation>大小、樣本數、格式與清除值</translation>
    </message>
    <message>
        <source>Present</source>
        <extracomment>A verb: start presenter mode.</extracomment>
        <translation>簡報</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>語言</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>選單</translation>
    </message>
</context>
<context>
    <name>TopicList</name>
    <message>
        <source>Guided</source>
        <extracomment>A way to practise, in which the app chooses the questions.</extracomment>
        <translation>引導</translation>
    </message>
    <message>
        <source>Follows the course, and returns to what you get wrong</source>
        <translation>依課程順序出題，並回頭練習答錯的地方</translation>
    </message>
    <message>
        <source>Mixed</source>
        <extracomment>A way to practise: questions from all topics.</extracomment>
        <translation>綜合</translation>
    </message>
    <message>
        <source>Every topic, as in an exam</source>
        <translation>涵蓋所有主題，就像考試</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>難度</translation>
    </message>
    <message>
        <source>Auto</source>
        <extracomment>The level of difficulty is chosen automatically.</extracomment>
        <translation>自動</translation>
    </message>
    <message>
        <source>Topics</source>
        <translation>主題</translation>
    </message>
    <message>
        <source>Slips to put right</source>
        <extracomment>Mistakes that the student has made and should practise again.</extracomment>
        <translation>待訂正的錯誤</translation>
    </message>
    <message>
        <source>Reset progress</source>
        <translation>重設進度</translation>
    </message>
</context>
<context>
    <name>Welcome</name>
    <message>
        <source>Welcome. Below, four fragments become one pixel. Where would you like to begin?</source>
        <translation>歡迎！在下方，四個片段會合成一個像素。你想從哪裡開始？</translation>
    </message>
    <message>
        <source>Start the first lesson</source>
        <translation>開始第一課</translation>
    </message>
    <message>
        <source>Step through this practice</source>
        <extracomment>The lecture&apos;s exercise with four fragments, which the window is showing.</extracomment>
        <translation>逐步看這道練習題</translation>
    </message>
    <message>
        <source>See the gallery</source>
        <translation>瀏覽範例集</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>關閉</translation>
    </message>
</context>
<context>
    <name>WhatIf</name>
    <message>
        <source>Depth function</source>
        <translation>深度比較函式</translation>
    </message>
    <message>
        <source>Depth write</source>
        <translation>深度寫入</translation>
    </message>
    <message>
        <source>Depth test</source>
        <translation>深度測試</translation>
    </message>
    <message>
        <source>Stencil function</source>
        <translation>模板比較函式</translation>
    </message>
    <message>
        <source>Stencil reference</source>
        <translation>模板參考值</translation>
    </message>
    <message>
        <source>On pass</source>
        <translation>通過時</translation>
    </message>
    <message>
        <source>On stencil fail</source>
        <translation>模板失敗時</translation>
    </message>
    <message>
        <source>On depth fail</source>
        <translation>深度失敗時</translation>
    </message>
    <message>
        <source>Stencil test</source>
        <translation>模板測試</translation>
    </message>
    <message>
        <source>Source factor</source>
        <translation>來源係數</translation>
    </message>
    <message>
        <source>Destination factor</source>
        <translation>目標係數</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>運算</translation>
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
        <translation>所有繪製（A）</translation>
    </message>
    <message>
        <source>There is no draw to change.</source>
        <translation>沒有可更改的繪製。</translation>
    </message>
    <message>
        <source>Changes all draws. ↑ ↓ pick a setting, and ← → or a digit its value. Moving on drops the change.</source>
        <translation>更改所有繪製。↑ ↓ 選設定，← → 或數字鍵選值。繼續下一步就會還原。</translation>
    </message>
    <message>
        <source>Changes only %1. ↑ ↓ pick a setting, and ← → or a digit its value. Moving on drops the change.</source>
        <extracomment>%1 is a draw&apos;s name.</extracomment>
        <translation>只更改 %1。↑ ↓ 選設定，← → 或數字鍵選值。繼續下一步就會還原。</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>draw %1</source>
        <extracomment>The name of a draw that has none. %1 is its number, from 1.</extracomment>
        <translation>繪製 %1</translation>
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
        <translation>預乘 Alpha</translation>
    </message>
    <message>
        <source>Additive</source>
        <translation>相加</translation>
    </message>
    <message>
        <source>Multiply</source>
        <translation>相乘</translation>
    </message>
    <message>
        <source>Screen</source>
        <extracomment>The blend mode that image editors call Screen.</extracomment>
        <translation>濾色</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>相減</translation>
    </message>
    <message>
        <source>Darken</source>
        <translation>變暗</translation>
    </message>
    <message>
        <source>Lighten</source>
        <translation>變亮</translation>
    </message>
    <message>
        <source>Keep destination</source>
        <translation>保留目標</translation>
    </message>
    <message>
        <source>Test and write</source>
        <translation>測試並寫入</translation>
    </message>
    <message>
        <source>Test only</source>
        <translation>只測試</translation>
    </message>
    <message>
        <source>Always write</source>
        <translation>一律寫入</translation>
    </message>
    <message>
        <source>Larger wins</source>
        <translation>大者勝出</translation>
    </message>
    <message>
        <source>No depth test</source>
        <translation>不做深度測試</translation>
    </message>
    <message>
        <source>No stencil test</source>
        <translation>不做模板測試</translation>
    </message>
    <message>
        <source>Mark with 1</source>
        <translation>標記為 1</translation>
    </message>
    <message>
        <source>Only where 1</source>
        <translation>只畫在 1</translation>
    </message>
    <message>
        <source>Except where 1</source>
        <translation>避開 1</translation>
    </message>
    <message>
        <source>Count layers</source>
        <translation>計算層數</translation>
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
        <translation>關閉</translation>
    </message>
    <message>
        <source>Hide results</source>
        <translation>隱藏結果</translation>
    </message>
</context>
<context>
    <name>fragstack::AnswerModel</name>
    <message>
        <source>Choose an answer for %1.</source>
        <extracomment>%1 is a fragment&apos;s or a setting&apos;s name.</extracomment>
        <translation>請為「%1」選一個答案。</translation>
    </message>
    <message>
        <source>Type a number for %1.</source>
        <extracomment>%1 is a field&apos;s label, such as G.</extracomment>
        <translation>請在「%1」輸入數字。</translation>
    </message>
    <message>
        <source>“%1” is not a number. Write it like 0.25, 1/4 or 25%.</source>
        <translation>「%1」不是數字。請寫成 0.25、1/4 或 25% 這樣的形式。</translation>
    </message>
    <message>
        <source>Here is the answer</source>
        <translation>答案如下</translation>
    </message>
    <message>
        <source>Right</source>
        <extracomment>Said of an answer: it is correct.</extracomment>
        <translation>答對了</translation>
    </message>
    <message>
        <source>Not quite</source>
        <translation>不太對</translation>
    </message>
    <message>
        <source>Not quite. %1.</source>
        <extracomment>%1 is the rule that the student missed, such as &quot;Alpha has its own equation&quot;.</extracomment>
        <translation>不太對。%1。</translation>
    </message>
    <message>
        <source>One answer that works:</source>
        <extracomment>An order or some settings follow on the next line.</extracomment>
        <translation>一個可行的答案：</translation>
    </message>
    <message>
        <source>depth %1, alpha %2</source>
        <translation>深度 %1，Alpha %2</translation>
    </message>
    <message>
        <source>state %1</source>
        <extracomment>%1 is a letter.</extracomment>
        <translation>狀態 %1</translation>
    </message>
</context>
<context>
    <name>fragstack::App</name>
    <message>
        <source>Copied</source>
        <translation>已複製</translation>
    </message>
    <message>
        <source>The picture is copied</source>
        <translation>已複製圖片</translation>
    </message>
    <message>
        <source>The picture was not saved</source>
        <translation>圖片未能儲存</translation>
    </message>
</context>
<context>
    <name>fragstack::CompareModel</name>
    <message>
        <source>As it was</source>
        <translation>原本的樣子</translation>
    </message>
    <message>
        <source>In reverse order</source>
        <translation>相反的順序</translation>
    </message>
    <message>
        <source>Opaque first, then back to front</source>
        <translation>先不透明，再由遠到近</translation>
    </message>
</context>
<context>
    <name>fragstack::ComputerCheckModel</name>
    <message>
        <source>Running built-in scenes on the GPU and the CPU: %1 of %2</source>
        <translation>正在 GPU 和 CPU 上執行內建場景：%1 / %2</translation>
    </message>
</context>
<context>
    <name>fragstack::ContactSheet</name>
    <message>
        <source>Source × %1, destination × %2</source>
        <translation>來源 × %1，目標 × %2</translation>
    </message>
</context>
<context>
    <name>fragstack::CourseModel</name>
    <message>
        <source>The lesson cannot be opened</source>
        <translation>無法開啟課程</translation>
    </message>
    <message>
        <source>There is a problem with your saved progress</source>
        <translation>你儲存的進度有問題</translation>
    </message>
</context>
<context>
    <name>fragstack::ExportForm</name>
    <message>
        <source>The open scene</source>
        <translation>目前開啟的場景</translation>
    </message>
    <message>
        <source>“%1” is not a whole number from %2 to %3.</source>
        <translation>「%1」不是 %2 到 %3 的整數。</translation>
    </message>
</context>
<context>
    <name>fragstack::ExportRun</name>
    <message>
        <source>The answer key would replace %1, which already exists.</source>
        <translation>解答會取代已經存在的 %1。</translation>
    </message>
    <message>
        <source>Saved as %1. In Moodle, open the question bank and choose Import.</source>
        <extracomment>%1 is a file&apos;s name. &quot;Question bank&quot; and &quot;Import&quot; are Moodle&apos;s own words.</extracomment>
        <translation>已儲存為 %1。請在 Moodle 開啟「題庫」，再選擇「匯入」。</translation>
    </message>
    <message>
        <source>Saved as %1, with the answer key in %2.</source>
        <extracomment>%1 and %2 are files&apos; names.</extracomment>
        <translation>已儲存為 %1，解答在 %2。</translation>
    </message>
    <message>
        <source>The export was cancelled, and no file was changed.</source>
        <translation>匯出已取消，沒有更動任何檔案。</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>記憶體不足，無法執行。</translation>
    </message>
</context>
<context>
    <name>fragstack::FragmentModel</name>
    <message>
        <source>now</source>
        <translation>目前</translation>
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
        <translation>無法核對</translation>
    </message>
    <message>
        <source>CPU picture</source>
        <translation>CPU 畫面</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>核對中</translation>
    </message>
    <message>
        <source>Read back from the GPU: %1</source>
        <translation>從 GPU 讀回：%1</translation>
    </message>
    <message>
        <source>The picture is drawn by the CPU engine, so nothing has checked it.</source>
        <translation>畫面是由 CPU 引擎繪製的，所以沒有經過核對。</translation>
    </message>
    <message>
        <source>Drawn by %1.</source>
        <translation>由 %1 繪製。</translation>
    </message>
    <message>
        <source>The whole frame is still being checked.</source>
        <translation>整個畫面還在核對中。</translation>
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
        <translation>像素 (%1, %2)，樣本 %3</translation>
    </message>
    <message>
        <source>History of pixel (%1, %2)</source>
        <translation>像素 (%1, %2) 的歷程</translation>
    </message>
    <message>
        <source>Still to come, with their own values, by name</source>
        <translation>尚未繪製的片段及其本身的值（依名稱排列）</translation>
    </message>
    <message>
        <source>Draws that miss this pixel: %1</source>
        <translation>未覆蓋此像素的繪製：%1</translation>
    </message>
</context>
<context>
    <name>fragstack::LessonPlayer</name>
    <message>
        <source>This lesson has not been translated into your language. It is shown in: %1</source>
        <extracomment>%1 is a language&apos;s own name, such as English.</extracomment>
        <translation>這一課還沒有翻譯成你的語言，目前顯示的語言是：%1</translation>
    </message>
    <message>
        <source>Quiz: %1 of %2 right</source>
        <translation>測驗：%2 題答對 %1 題</translation>
    </message>
    <message>
        <source>Goal reached</source>
        <translation>任務達成</translation>
    </message>
    <message>
        <source>Here is one solution</source>
        <translation>這是其中一種解法</translation>
    </message>
    <message>
        <source>That is right</source>
        <extracomment>The student&apos;s answer is correct.</extracomment>
        <translation>答對了</translation>
    </message>
    <message>
        <source>The answer is %1</source>
        <extracomment>%1 is a number, or a colour&apos;s numbers.</extracomment>
        <translation>答案是 %1</translation>
    </message>
    <message>
        <source>Not quite</source>
        <extracomment>The student&apos;s answer is wrong.</extracomment>
        <translation>不太對</translation>
    </message>
</context>
<context>
    <name>fragstack::PracticeModel</name>
    <message>
        <source>That is not a question&apos;s code. A code has eight letters and digits: check it for a typing slip.</source>
        <translation>這不是題目的代碼。代碼由八個英文字母和數字組成，請檢查有沒有打錯。</translation>
    </message>
    <message>
        <source>This code comes from a newer Fragstack.</source>
        <translation>這個代碼來自較新版的 Fragstack。</translation>
    </message>
    <message>
        <source>Right answers: %1 of %2</source>
        <translation>%2 題答對 %1 題</translation>
    </message>
</context>
<context>
    <name>fragstack::ProgressStore</name>
    <message>
        <source>Your progress is not being saved. %1</source>
        <extracomment>%1 is one or two sentences that give the reason.</extracomment>
        <translation>你的進度目前無法儲存。%1</translation>
    </message>
    <message>
        <source>Your progress file was damaged, so a new one has been started. The old one is kept as %1.</source>
        <extracomment>%1 is a file&apos;s name.</extracomment>
        <translation>你的進度檔已損毀，所以建立了新的進度檔。舊檔保留為 %1。</translation>
    </message>
    <message>
        <source>Your progress file comes from a newer Fragstack, so a new one has been started. The old one is kept as %1.</source>
        <extracomment>%1 is a file&apos;s name.</extracomment>
        <translation>你的進度檔來自較新版的 Fragstack，所以建立了新的進度檔。舊檔保留為 %1。</translation>
    </message>
    <message>
        <source>Another copy of Fragstack is holding the file.</source>
        <translation>另一個 Fragstack 正在使用這個檔案。</translation>
    </message>
    <message>
        <source>%1 cannot be used: %2</source>
        <extracomment>%1 is a file&apos;s name, and %2 the system&apos;s reason.</extracomment>
        <translation>無法使用 %1：%2</translation>
    </message>
</context>
<context>
    <name>fragstack::SceneFiles</name>
    <message>
        <source>Saved as %1</source>
        <translation>已儲存為 %1</translation>
    </message>
    <message>
        <source>Unsaved work cannot be kept for recovery. %1</source>
        <translation>無法備份未儲存的內容以供還原。%1</translation>
    </message>
    <message>
        <source>This scene could not be opened</source>
        <translation>無法開啟這個場景</translation>
    </message>
    <message>
        <source>The scene was not saved</source>
        <translation>場景未能儲存</translation>
    </message>
    <message>
        <source>Another program has changed %1. Choose where to save your version.</source>
        <translation>其他程式已更動 %1。請選擇你的版本要存在哪裡。</translation>
    </message>
</context>
<context>
    <name>fragstack::SettingsModel</name>
    <message>
        <source>“%1” is not a number.</source>
        <translation>「%1」不是數字。</translation>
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
        <translation>未通過 %1</translation>
    </message>
</context>
<context>
    <name>fragstack::StateModel</name>
    <message>
        <source>State</source>
        <translation>狀態</translation>
    </message>
    <message>
        <source>State of %1</source>
        <translation>%1 的狀態</translation>
    </message>
    <message>
        <source>its own</source>
        <translation>專用</translation>
    </message>
    <message>
        <source>“%1”, shared by %2</source>
        <extracomment>%1 is a state&apos;s name, and %2 the number of fragments that use it.</extracomment>
        <translation>「%1」，%2 個共用</translation>
    </message>
    <message>
        <source>“%1”, not shared</source>
        <translation>「%1」，未共用</translation>
    </message>
    <message>
        <source>A state needs a name that no other state has.</source>
        <translation>狀態需要名稱，而且不能和其他狀態重複。</translation>
    </message>
</context>
<context>
    <name>fragstack::StepPictures</name>
    <message>
        <source>Saved as %1 to %2</source>
        <extracomment>The names of the first and the last of several files.</extracomment>
        <translation>已儲存為 %1 至 %2</translation>
    </message>
</context>
<context>
    <name>fragstack::StripModel</name>
    <message>
        <source>End</source>
        <extracomment>The last step, which shows what the pixel finally holds.</extracomment>
        <translation>結束</translation>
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
        <translation>關</translation>
    </message>
    <message>
        <source>On</source>
        <translation>開</translation>
    </message>
</context>
</TS>
