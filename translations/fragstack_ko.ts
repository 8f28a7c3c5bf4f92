<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ko" sourcelanguage="en_GB">
<context>
    <name>Agreement</name>
    <message>
        <source>depth</source>
        <translation>깊이</translation>
    </message>
    <message>
        <source>stencil</source>
        <translation>스텐실</translation>
    </message>
    <message>
        <source>target %1, channel %2</source>
        <extracomment>%1 is a slot&apos;s number, and %2 is R, G, B or A.</extracomment>
        <translation>타겟 %1, 채널 %2</translation>
    </message>
    <message>
        <source>The largest difference is at pixel (%1, %2), sample %3, %4: the CPU stores %5 and the GPU %6.</source>
        <extracomment>%4 names a value, such as &quot;depth&quot;. %5 and %6 are stored numbers.</extracomment>
        <translation>차이가 가장 큰 곳은 픽셀 (%1, %2), 샘플 %3, %4입니다. CPU가 저장한 값은 %5, GPU가 저장한 값은 %6입니다.</translation>
    </message>
    <message>
        <source>The sample lies exactly on an edge, and OpenGL leaves the fill rule to the GPU.</source>
        <translation>샘플이 정확히 변 위에 있는데, OpenGL은 채우기 규칙을 GPU에 맡깁니다.</translation>
    </message>
    <message>
        <source>Two depths are within rounding of each other, so either may win.</source>
        <translation>두 깊이의 차이가 반올림 오차 이내여서 어느 쪽이든 이길 수 있습니다.</translation>
    </message>
    <message>
        <source>The alpha is within rounding of the alpha test&apos;s threshold.</source>
        <translation>알파와 알파 테스트 임계값의 차이가 반올림 오차 이내입니다.</translation>
    </message>
    <message>
        <source>Each GPU maker chooses its own alpha-to-coverage pattern.</source>
        <translation>알파 투 커버리지 패턴은 GPU 제조사마다 따로 정합니다.</translation>
    </message>
    <message>
        <source>Each GPU maker chooses the size of a depth bias step in OpenGL.</source>
        <translation>OpenGL에서는 깊이 바이어스 한 눈금의 크기를 GPU 제조사마다 따로 정합니다.</translation>
    </message>
    <message>
        <source>GPUs differ in how they blend NaN and infinity.</source>
        <translation>NaN과 무한대를 블렌딩하는 방식은 GPU마다 다릅니다.</translation>
    </message>
    <message>
        <source>%1 of %2 samples differ.</source>
        <translation>샘플 %2개 중 %1개가 다릅니다.</translation>
    </message>
    <message>
        <source>Samples that agree within the rounding that Direct3D allows: %1.</source>
        <translation>Direct3D가 허용하는 반올림 오차 안에서 일치하는 샘플: %1개.</translation>
    </message>
    <message>
        <source>Samples that cannot be checked: %1. %2</source>
        <extracomment>%2 is a sentence that gives the reason.</extracomment>
        <translation>확인할 수 없는 샘플: %1개. %2</translation>
    </message>
</context>
<context>
    <name>AgreementBadge</name>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
</context>
<context>
    <name>AllSteps</name>
    <message>
        <source>Saving all steps…</source>
        <translation>모든 단계 저장 중…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
</context>
<context>
    <name>AnswerFates</name>
    <message>
        <source>In fact: %1</source>
        <extracomment>%1 is what really becomes of a fragment, such as &quot;Survives&quot;.</extracomment>
        <translation>실제: %1</translation>
    </message>
</context>
<context>
    <name>AnswerFeedback</name>
    <message>
        <source>Open in Workbench</source>
        <translation>워크벤치에서 열기</translation>
    </message>
    <message>
        <source>Revisit lesson %1</source>
        <translation>%1강 복습하기</translation>
    </message>
</context>
<context>
    <name>AnswerOrder</name>
    <message>
        <source>Draw it earlier</source>
        <translation>더 먼저 그리기</translation>
    </message>
    <message>
        <source>Draw it later</source>
        <translation>더 나중에 그리기</translation>
    </message>
    <message>
        <source>The top card is drawn first. Drag the cards, or move one with Ctrl+↑ and Ctrl+↓.</source>
        <translation>맨 위 카드부터 그립니다. 카드를 드래그하거나 Ctrl+↑, Ctrl+↓ 키로 옮기세요.</translation>
    </message>
</context>
<context>
    <name>AnswerPanel</name>
    <message>
        <source>Your colour</source>
        <translation>내가 답한 색</translation>
    </message>
    <message>
        <source>The right colour</source>
        <translation>정답 색</translation>
    </message>
    <message>
        <source>The goal</source>
        <translation>목표</translation>
    </message>
    <message>
        <source>Remind me how it works</source>
        <translation>원리 다시 보기</translation>
    </message>
    <message>
        <source>Next question</source>
        <extracomment>Verbs on a button: go to the next question, and have the answer checked.</extracomment>
        <translation>다음 문제</translation>
    </message>
    <message>
        <source>Check</source>
        <translation>확인</translation>
    </message>
    <message>
        <source>Show the answer</source>
        <translation>정답 보기</translation>
    </message>
    <message>
        <source>Skip</source>
        <extracomment>A verb: leave this question out.</extracomment>
        <translation>건너뛰기</translation>
    </message>
    <message>
        <source>Another like this</source>
        <translation>비슷한 문제</translation>
    </message>
</context>
<context>
    <name>Answers</name>
    <message>
        <source>%1: %2</source>
        <extracomment>A label and its value, such as &quot;Depth test: LESS&quot;.</extracomment>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>Your answer gives %1, but the goal is %2. %3</source>
        <extracomment>%1 and %2 are results. %3 is empty, or whole sentences on the likely slip.</extracomment>
        <translation>이 답의 결과는 %1이지만, 목표는 %2입니다. %3</translation>
    </message>
    <message>
        <source>Your answer first goes wrong at %1.</source>
        <extracomment>%1 is a fragment&apos;s name.</extracomment>
        <translation>답이 처음 틀린 곳은 %1입니다.</translation>
    </message>
    <message>
        <source>You gave %1, but the result is %2.</source>
        <translation>입력한 답은 %1이지만, 실제 결과는 %2입니다.</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>깊이</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>스텐실</translation>
    </message>
    <message>
        <source>No change</source>
        <translation>변경 없음</translation>
    </message>
    <message>
        <source>This order gives the result here. A renderer still draws everything opaque first, and then the translucent fragments from back to front, because that order works at every pixel.</source>
        <translation>여기서는 이 순서로도 목표한 결과가 나옵니다. 그래도 렌더러는 불투명한 것을 모두 먼저 그린 뒤 반투명 프래그먼트를 뒤에서 앞으로 그립니다. 그 순서는 모든 픽셀에서 통하기 때문입니다.</translation>
    </message>
    <message>
        <source>Your answer gives the result.</source>
        <translation>이 답으로 목표한 결과가 나옵니다.</translation>
    </message>
    <message>
        <source>The answer is %1.</source>
        <translation>정답은 %1입니다.</translation>
    </message>
    <message>
        <source>Look at pixel %1. %2</source>
        <extracomment>%1 is a pixel, such as (2, 0), and %2 whole sentences about it.</extracomment>
        <translation>%1 픽셀을 보세요. %2</translation>
    </message>
    <message>
        <source>Sample %1</source>
        <translation>샘플 %1</translation>
    </message>
</context>
<context>
    <name>BrushBar</name>
    <message>
        <source>Paint</source>
        <extracomment>The stencil value that the brush paints.</extracomment>
        <translation>칠할 값</translation>
    </message>
    <message>
        <source>The stencil value to paint</source>
        <translation>칠할 스텐실 값</translation>
    </message>
    <message>
        <source>Brush size</source>
        <translation>붓 크기</translation>
    </message>
    <message>
        <source>Erase all</source>
        <translation>모두 지우기</translation>
    </message>
</context>
<context>
    <name>BufferView</name>
    <message>
        <source>The frame</source>
        <translation>프레임</translation>
    </message>
    <message>
        <source>The arrow keys move the followed pixel.</source>
        <translation>방향키로 추적할 픽셀을 옮깁니다.</translation>
    </message>
</context>
<context>
    <name>Code</name>
    <message>
        <source>Fill in these members of %2 first: %3.</source>
        <extracomment>A comment in code. %2 is a variable, and %3 a list of its members.</extracomment>
        <translation>먼저 %2의 다음 멤버를 채우세요: %3.</translation>
    </message>
    <message>
        <source>In a real program, create the state once at the start, and only bind it for each draw.</source>
        <translation>실제 프로그램에서는 시작할 때 상태를 한 번만 만들고, 드로우마다 바인딩만 하세요.</translation>
    </message>
    <message>
        <source>These values are set outside the state object.</source>
        <translation>이 값들은 상태 객체 밖에서 설정합니다.</translation>
    </message>
    <message>
        <source>The device must support: %2.</source>
        <extracomment>%2 is a list of names from the API.</extracomment>
        <translation>디바이스가 지원해야 하는 기능: %2.</translation>
    </message>
    <message>
        <source>This needs OpenGL %2.</source>
        <extracomment>%2 is a version number.</extracomment>
        <translation>OpenGL %2 버전이 필요합니다.</translation>
    </message>
    <message>
        <source>If you use a loader such as GLAD, include its header instead.</source>
        <translation>GLAD 같은 로더를 쓴다면 그 헤더를 대신 포함하세요.</translation>
    </message>
    <message>
        <source>The buffers&apos; formats: %2.</source>
        <translation>버퍼의 포맷: %2.</translation>
    </message>
    <message>
        <source>Samples in each pixel: %2.</source>
        <translation>픽셀당 샘플 수: %2.</translation>
    </message>
    <message>
        <source>Disable %2 again after the draw.</source>
        <translation>드로우가 끝나면 %2 기능을 다시 끄세요.</translation>
    </message>
    <message>
        <source>The shader does not write this target. Direct3D leaves it alone, but %1 needs a write mask of 0.</source>
        <extracomment>%1 is an API, such as Vulkan.</extracomment>
        <translation>셰이더가 이 타겟에 쓰지 않습니다. Direct3D는 타겟을 그대로 두지만, %1에서는 쓰기 마스크가 0이어야 합니다.</translation>
    </message>
    <message>
        <source>The scene binds this buffer as read-only, so writes are off.</source>
        <translation>장면이 이 버퍼를 읽기 전용으로 바인딩하므로 쓰기가 꺼져 있습니다.</translation>
    </message>
    <message>
        <source>There are no stencil bits, so the stencil test does nothing.</source>
        <translation>스텐실 비트가 없으므로 스텐실 테스트는 아무 일도 하지 않습니다.</translation>
    </message>
    <message>
        <source>WebGPU has no switch for the depth test. Always passing and never writing does the same.</source>
        <translation>WebGPU에는 깊이 테스트 스위치가 없습니다. 항상 통과시키고 쓰지 않으면 끈 것과 같습니다.</translation>
    </message>
    <message>
        <source>WebGPU has no switch for the stencil test. Its default stencil state does nothing.</source>
        <translation>WebGPU에는 스텐실 테스트 스위치가 없습니다. 기본 스텐실 상태는 아무 일도 하지 않습니다.</translation>
    </message>
    <message>
        <source>Direct3D&apos;s %2 is %3 here: plain INCR and DECR wrap in Direct3D, but saturate in OpenGL.</source>
        <extracomment>%2 and %3 are stencil operations.</extracomment>
        <translation>Direct3D의 %2 연산은 여기서 %3입니다. 접미사 없는 INCR와 DECR는 Direct3D에서는 순환하지만 OpenGL에서는 범위 끝에서 멈춥니다.</translation>
    </message>
    <message>
        <source>Direct3D uses only the low 8 bits of the reference.</source>
        <translation>Direct3D는 참조값의 하위 8비트만 사용합니다.</translation>
    </message>
    <message>
        <source>min and max ignore the factors, and WebGPU requires both to be &quot;one&quot;.</source>
        <translation>min과 max는 팩터를 무시하며, WebGPU에서는 두 팩터가 모두 &quot;one&quot;이어야 합니다.</translation>
    </message>
    <message>
        <source>%1 has no ALPHA_FACTOR. A blend constant with its alpha in all four channels does the same.</source>
        <translation>%1에는 ALPHA_FACTOR가 없습니다. 블렌드 상수의 네 채널에 모두 그 알파를 넣으면 결과가 같습니다.</translation>
    </message>
    <message>
        <source>The shader writes SV_Coverage, which turns alpha-to-coverage off in Direct3D. In %1 you must turn it off yourself.</source>
        <translation>셰이더가 SV_Coverage를 출력하므로 Direct3D에서는 알파 투 커버리지가 꺼집니다. %1에서는 직접 꺼야 합니다.</translation>
    </message>
    <message>
        <source>OpenGL counts rows from the bottom.</source>
        <translation>OpenGL은 행을 아래에서부터 셉니다.</translation>
    </message>
    <message>
        <source>A negative height (Vulkan 1.1) makes y point up in clip space, as in Direct3D.</source>
        <translation>높이를 음수로 주면(Vulkan 1.1) Direct3D처럼 클립 공간의 y축이 위를 향합니다.</translation>
    </message>
    <message>
        <source>With one sample, OpenGL ignores the sample mask. An empty scissor rectangle rejects everything in its place.</source>
        <translation>샘플이 하나이면 OpenGL은 샘플 마스크를 무시합니다. 대신 빈 시저 사각형으로 모두 걸러 냅니다.</translation>
    </message>
    <message>
        <source>%1 has no %2, so it is left out and the result may differ.</source>
        <extracomment>%1 is an API, and %2 a setting of Direct3D 12.</extracomment>
        <translation>%1에는 %2 설정이 없어 생략했으므로 결과가 다를 수 있습니다.</translation>
    </message>
    <message>
        <source>%1 has no %2, so %3 stands in for it.</source>
        <extracomment>%1 is an API; %2 and %3 are formats.</extracomment>
        <translation>%1에는 %2 포맷이 없어 %3 포맷으로 대신합니다.</translation>
    </message>
    <message>
        <source>%1 has no ALPHA_FACTOR, and BLEND_FACTOR needs the constant&apos;s colour too, so the result may differ.</source>
        <translation>%1에는 ALPHA_FACTOR가 없고, BLEND_FACTOR에는 상수의 색상도 필요하므로 결과가 다를 수 있습니다.</translation>
    </message>
    <message>
        <source>In clip space, OpenGL&apos;s z runs from -w to w, and Direct3D&apos;s from 0 to w.</source>
        <translation>클립 공간에서 z의 범위는 OpenGL이 -w부터 w까지, Direct3D가 0부터 w까지입니다.</translation>
    </message>
    <message>
        <source>Direct3D clamps a biased or shader-written depth to the viewport&apos;s range. %1 does so only with depth clamping on, which also turns clipping off.</source>
        <translation>Direct3D는 바이어스를 더한 깊이나 셰이더가 출력한 깊이를 뷰포트 범위로 클램프합니다. %1에서는 깊이 클램프를 켜야만 그렇게 되며, 그러면 클리핑도 꺼집니다.</translation>
    </message>
    <message>
        <source>In %1, the size of a depth bias step varies between GPUs.</source>
        <translation>%1에서는 깊이 바이어스 한 눈금의 크기가 GPU마다 다릅니다.</translation>
    </message>
    <message>
        <source>This bias is an integer, so it cannot hold the scene&apos;s value.</source>
        <translation>이 바이어스는 정수이므로 장면의 값을 담을 수 없습니다.</translation>
    </message>
    <message>
        <source>On an SNORM target, Direct3D lets the factor 1 - x reach 2. %1 may stop it at 1.</source>
        <translation>SNORM 타겟에서 Direct3D는 팩터 1 - x를 2까지 허용합니다. %1에서는 1로 제한될 수 있습니다.</translation>
    </message>
    <message>
        <source>WebGPU allows alpha-to-coverage only with several samples and a target 0 that blends and has alpha, so it is left off.</source>
        <translation>WebGPU에서는 샘플이 여러 개이고 타겟 0이 블렌딩 가능하며 알파가 있을 때만 알파 투 커버리지를 쓸 수 있으므로 꺼 둡니다.</translation>
    </message>
    <message>
        <source>With one sample, OpenGL ignores alpha-to-coverage, and Direct3D does not.</source>
        <translation>샘플이 하나이면 OpenGL은 알파 투 커버리지를 무시하지만, Direct3D는 무시하지 않습니다.</translation>
    </message>
    <message>
        <source>WebGPU has only 1 or 4 samples, so 4 stands in for %2.</source>
        <translation>WebGPU의 샘플 수는 1 또는 4뿐이므로 %2 대신 4를 씁니다.</translation>
    </message>
    <message>
        <source>%1 may refuse a viewport whose minimum depth is above its maximum.</source>
        <translation>%1에서는 최소 깊이가 최대 깊이보다 큰 뷰포트가 거부될 수 있습니다.</translation>
    </message>
    <message>
        <source>The state of: %1</source>
        <extracomment>%1 is a list of draws.</extracomment>
        <translation>이 상태를 사용하는 드로우: %1</translation>
    </message>
    <message>
        <source>The state “%1”, used by: %2</source>
        <translation>“%1” 상태를 사용하는 드로우: %2</translation>
    </message>
    <message>
        <source>The scene&apos;s states for %1, written by Fragstack.</source>
        <extracomment>%1 is an API, such as Vulkan.</extracomment>
        <translation>Fragstack이 작성한 이 장면의 %1용 상태입니다.</translation>
    </message>
    <message>
        <source>The scene has no draws, so no state is in use.</source>
        <translation>장면에 드로우가 없어 사용 중인 상태가 없습니다.</translation>
    </message>
    <message>
        <source>Direct3D rejects this state. %1</source>
        <extracomment>%1 is a sentence that gives the reason.</extracomment>
        <translation>Direct3D가 이 상태를 거부합니다. %1</translation>
    </message>
</context>
<context>
    <name>CodeListing</name>
    <message>
        <source>The state as code</source>
        <translation>코드로 본 상태</translation>
    </message>
</context>
<context>
    <name>CodeSheet</name>
    <message>
        <source>The state as code</source>
        <translation>코드로 본 상태</translation>
    </message>
    <message>
        <source>Lines just changed: %1</source>
        <translation>방금 바뀐 줄: %1개</translation>
    </message>
    <message>
        <source>Depth</source>
        <extracomment>The groups of a state&apos;s settings.</extracomment>
        <translation>깊이</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>스텐실</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>블렌드</translation>
    </message>
    <message>
        <source>More</source>
        <translation>기타</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>복사</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
</context>
<context>
    <name>CodeTab</name>
    <message>
        <source>Graphics API</source>
        <translation>그래픽스 API</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>복사</translation>
    </message>
    <message>
        <source>Show the code large, beside its settings</source>
        <translation>코드를 설정 옆에 크게 보기</translation>
    </message>
</context>
<context>
    <name>ColourPicker</name>
    <message>
        <source>Hue</source>
        <translation>색조</translation>
    </message>
</context>
<context>
    <name>CommandLine</name>
    <message>
        <source>%1: no errors or warnings.</source>
        <translation>%1: 오류나 경고가 없습니다.</translation>
    </message>
    <message>
        <source>The graphics API: %1.</source>
        <translation>그래픽스 API: %1.</translation>
    </message>
    <message>
        <source>The language of results and messages.</source>
        <translation>결과와 메시지에 사용할 언어입니다.</translation>
    </message>
    <message>
        <source>Shows this help.</source>
        <translation>이 도움말을 표시합니다.</translation>
    </message>
    <message>
        <source>There is no option “%1”.</source>
        <translation>“%1” 옵션은 없습니다.</translation>
    </message>
    <message>
        <source>An argument is missing: %1</source>
        <translation>인수가 빠졌습니다: %1</translation>
    </message>
    <message>
        <source>There is one argument too many: %1</source>
        <translation>인수가 하나 더 많습니다: %1</translation>
    </message>
    <message>
        <source>Usage: %1</source>
        <translation>사용법: %1</translation>
    </message>
    <message>
        <source>[options]</source>
        <translation>[옵션]</translation>
    </message>
    <message>
        <source>Options:</source>
        <translation>옵션:</translation>
    </message>
    <message>
        <source>The option --%1 is required.</source>
        <translation>--%1 옵션이 필요합니다.</translation>
    </message>
    <message>
        <source>--%1 takes one of %2, not “%3”.</source>
        <translation>--%1 옵션의 값은 %2 중 하나여야 합니다. 입력한 값: “%3”</translation>
    </message>
    <message>
        <source>--%1 takes a whole number from %2 to %3, not “%4”.</source>
        <translation>--%1 옵션의 값은 %2부터 %3까지의 정수여야 합니다. 입력한 값: “%4”</translation>
    </message>
    <message>
        <source>--%1 takes two whole numbers, as in %2, not “%3”.</source>
        <translation>--%1 옵션에는 %2처럼 정수 두 개가 필요합니다. 입력한 값: “%3”</translation>
    </message>
    <message>
        <source>For help, run: %1</source>
        <translation>도움말을 보려면 다음을 실행하세요: %1</translation>
    </message>
    <message>
        <source>Shows every step at one pixel, with its numbers.</source>
        <translation>픽셀 하나의 모든 단계를 수치와 함께 보여 줍니다.</translation>
    </message>
    <message>
        <source>Prints the final buffers, as one line of JSON for each scene.</source>
        <translation>최종 버퍼를 장면마다 JSON 한 줄로 출력합니다.</translation>
    </message>
    <message>
        <source>Saves the picture of target 0.</source>
        <translation>타겟 0의 그림을 저장합니다.</translation>
    </message>
    <message>
        <source>Runs scenes on the CPU and the GPU, and counts the samples that differ.</source>
        <translation>장면을 CPU와 GPU에서 실행하고 값이 다른 샘플을 셉니다.</translation>
    </message>
    <message>
        <source>Lists the errors and warnings in scenes and lesson folders.</source>
        <translation>장면과 강의 폴더의 오류와 경고를 나열합니다.</translation>
    </message>
    <message>
        <source>Generates questions, with their answers.</source>
        <translation>문제와 정답을 생성합니다.</translation>
    </message>
    <message>
        <source>Lists the lessons of the course.</source>
        <translation>강좌의 강의를 나열합니다.</translation>
    </message>
    <message>
        <source>Prints each state of a scene as code for a graphics API.</source>
        <translation>장면의 각 상태를 그래픽스 API 코드로 출력합니다.</translation>
    </message>
    <message>
        <source>Which engine draws. The GPU needs a display.</source>
        <translation>그리는 데 사용할 엔진입니다. GPU에는 디스플레이가 필요합니다.</translation>
    </message>
    <message>
        <source>Prints the list as JSON.</source>
        <translation>목록을 JSON으로 출력합니다.</translation>
    </message>
    <message>
        <source>%1 (steps: %2)</source>
        <extracomment>%1 is a lesson&apos;s title, and %2 its number of steps.</extracomment>
        <translation>%1 (총 %2단계)</translation>
    </message>
    <message>
        <source>One or more of these, with commas between them: %1. Without it, the quiz mixes all.</source>
        <extracomment>%1 is a list of topics&apos; names.</extracomment>
        <translation>다음 중 하나 이상을 쉼표로 구분해 적습니다: %1. 생략하면 모두 섞어 출제합니다.</translation>
    </message>
    <message>
        <source>1, 2 or 3. Without it, the quiz mixes all.</source>
        <translation>1, 2, 3 중 하나입니다. 생략하면 모두 섞어 출제합니다.</translation>
    </message>
    <message>
        <source>How many questions to make.</source>
        <translation>만들 문제의 수입니다.</translation>
    </message>
    <message>
        <source>How many versions of each question to make, with different numbers.</source>
        <translation>문제마다 수치를 바꿔 만들 유형의 수입니다.</translation>
    </message>
    <message>
        <source>The same seed gives the same questions.</source>
        <translation>시드가 같으면 같은 문제가 나옵니다.</translation>
    </message>
    <message>
        <source>The format to write.</source>
        <translation>출력 형식입니다.</translation>
    </message>
    <message>
        <source>The title of the worksheet, or of the Moodle category.</source>
        <translation>학습지 또는 Moodle 범주의 제목입니다.</translation>
    </message>
    <message>
        <source>The paper size of a PDF.</source>
        <translation>PDF의 용지 크기입니다.</translation>
    </message>
    <message>
        <source>Whose names the questions use for factors and operations.</source>
        <translation>문제의 팩터와 연산 이름을 어느 API에 맞출지 정합니다.</translation>
    </message>
    <message>
        <source>Makes the last question from this scene&apos;s followed pixel.</source>
        <translation>이 장면에서 추적 중인 픽셀로 마지막 문제를 만듭니다.</translation>
    </message>
    <message>
        <source>The final value that the scene&apos;s question asks for.</source>
        <translation>장면으로 만든 문제에서 물을 최종 값입니다.</translation>
    </message>
    <message>
        <source>The file to write, in place of standard output. A PDF needs one, and its answer key goes beside it.</source>
        <translation>표준 출력 대신 기록할 파일입니다. PDF에는 꼭 필요하며, 정답지는 그 옆에 저장됩니다.</translation>
    </message>
    <message>
        <source>The answer key is in %1.</source>
        <translation>정답지는 %1에 있습니다.</translation>
    </message>
    <message>
        <source>The PNG file to write.</source>
        <translation>저장할 PNG 파일입니다.</translation>
    </message>
    <message>
        <source>%1 has no target 0, so there is no picture.</source>
        <translation>%1에는 타겟 0이 없으므로 그림이 없습니다.</translation>
    </message>
    <message>
        <source>At the end: colour %1, depth %2, stencil %3.</source>
        <translation>최종 값: 색상 %1, 깊이 %2, 스텐실 %3.</translation>
    </message>
    <message>
        <source>The pixel to follow, in place of the scene&apos;s own.</source>
        <translation>장면에 지정된 픽셀 대신 추적할 픽셀입니다.</translation>
    </message>
    <message>
        <source>The sample to explain.</source>
        <translation>설명할 샘플입니다.</translation>
    </message>
    <message>
        <source>The target to explain.</source>
        <translation>설명할 타겟입니다.</translation>
    </message>
    <message>
        <source>Prints every sample and target as JSON.</source>
        <translation>모든 샘플과 타겟을 JSON으로 출력합니다.</translation>
    </message>
    <message>
        <source>Each side of the window must be from 320 to 8192 pixels.</source>
        <translation>창의 가로와 세로는 각각 320픽셀부터 8192픽셀까지여야 합니다.</translation>
    </message>
    <message>
        <source>Opens the window, which teaches the GPU&apos;s depth test, stencil test and blending.</source>
        <translation>GPU의 깊이 테스트, 스텐실 테스트, 블렌딩을 배우는 창을 엽니다.</translation>
    </message>
    <message>
        <source>Commands, each with its own --help:</source>
        <translation>명령(각각 --help 지원):</translation>
    </message>
    <message>
        <source>Opens a lesson of the course.</source>
        <translation>강좌의 강의를 엽니다.</translation>
    </message>
    <message>
        <source>Starts in presenter mode.</source>
        <translation>발표 모드로 시작합니다.</translation>
    </message>
    <message>
        <source>The window&apos;s size.</source>
        <translation>창의 크기입니다.</translation>
    </message>
    <message>
        <source>Saves the settled window, and quits.</source>
        <translation>화면이 다 그려지면 창을 그림으로 저장하고 종료합니다.</translation>
    </message>
    <message>
        <source>Shows the version.</source>
        <translation>버전을 표시합니다.</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file.</source>
        <translation>“%1”: 명령도 파일도 아닙니다.</translation>
    </message>
    <message>
        <source>The course has no lesson “%1”. “fragstack lessons” lists them.</source>
        <extracomment>Keep “fragstack lessons”: it is a command.</extracomment>
        <translation>강좌에 “%1” 강의가 없습니다. “fragstack lessons” 명령으로 목록을 볼 수 있습니다.</translation>
    </message>
    <message>
        <source>There is no display to open the window on.</source>
        <translation>창을 열 디스플레이가 없습니다.</translation>
    </message>
    <message>
        <source>The interface could not be loaded. A Qt Quick module may be missing.</source>
        <translation>인터페이스를 불러오지 못했습니다. Qt Quick 모듈이 빠져 있을 수 있습니다.</translation>
    </message>
    <message>
        <source>The results could not be written.</source>
        <translation>결과를 기록하지 못했습니다.</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>이 작업에 필요한 메모리가 부족합니다.</translation>
    </message>
    <message>
        <source>Runs built-in scenes on this computer&apos;s GPU, and reports what agrees and what it lacks.</source>
        <translation>내장 장면을 이 컴퓨터의 GPU에서 실행하고, 일치하는 것과 지원하지 않는 기능을 보고합니다.</translation>
    </message>
    <message>
        <source>Which release&apos;s kinds of question the seed chooses from. The window uses “newest”.</source>
        <extracomment>Keep “newest”: it is typed as it stands.</extracomment>
        <translation>시드가 어느 판의 문제 유형 중에서 고를지 정합니다. 창에서는 “newest”를 씁니다.</translation>
    </message>
</context>
<context>
    <name>Commands</name>
    <message>
        <source>Untitled scene</source>
        <translation>제목 없는 장면</translation>
    </message>
    <message>
        <source>Open a scene</source>
        <translation>장면 열기</translation>
    </message>
    <message>
        <source>Scenes (*.json)</source>
        <translation>장면 (*.json)</translation>
    </message>
    <message>
        <source>All files (*)</source>
        <translation>모든 파일 (*)</translation>
    </message>
    <message>
        <source>Save the scene</source>
        <translation>장면 저장</translation>
    </message>
</context>
<context>
    <name>CompareMenu</name>
    <message>
        <source>With its counterpart in the gallery</source>
        <translation>갤러리의 짝 장면과 비교</translation>
    </message>
    <message>
        <source>With a copy of the scene as it is now</source>
        <translation>지금 장면의 복사본과 비교</translation>
    </message>
    <message>
        <source>With the reverse order</source>
        <translation>반대 순서와 비교</translation>
    </message>
    <message>
        <source>With the sorted order</source>
        <translation>정렬한 순서와 비교</translation>
    </message>
</context>
<context>
    <name>ComputerCheck</name>
    <message>
        <source>This GPU agrees with the CPU engine on every scene that it can run: %1 of %2.</source>
        <translation>이 GPU는 실행할 수 있는 모든 장면에서 CPU 엔진과 일치합니다: %2개 중 %1개.</translation>
    </message>
    <message>
        <source>This GPU differs from the CPU engine on %1 of %2 scenes. The explanations and grades still hold, since they come from the CPU engine. A newer graphics driver may help.</source>
        <translation>이 GPU는 장면 %2개 중 %1개에서 CPU 엔진과 다릅니다. 설명과 채점은 CPU 엔진이 하므로 그대로 믿어도 됩니다. 그래픽 드라이버를 업데이트하면 나아질 수 있습니다.</translation>
    </message>
    <message>
        <source>OpenGL 3.3 is not available here, as is usual on a remote desktop. Everything still works, with the CPU engine&apos;s picture in place of the GPU&apos;s.</source>
        <translation>여기서는 OpenGL 3.3을 쓸 수 없습니다. 원격 데스크톱에서 흔한 일입니다. GPU 대신 CPU 엔진의 그림을 보여 주며, 모든 기능은 그대로 작동합니다.</translation>
    </message>
    <message>
        <source>System: %1</source>
        <translation>시스템: %1</translation>
    </message>
    <message>
        <source>GPU: %1</source>
        <translation>GPU: %1</translation>
    </message>
    <message>
        <source>Driver: %1</source>
        <translation>드라이버: %1</translation>
    </message>
    <message>
        <source>Scenes that differ:</source>
        <translation>결과가 다른 장면:</translation>
    </message>
    <message>
        <source>Further scenes that differ: %1</source>
        <translation>그 밖에 결과가 다른 장면: %1개</translation>
    </message>
    <message>
        <source>What this GPU lacks, which is no fault. Such scenes get the CPU engine&apos;s picture:</source>
        <translation>이 GPU가 지원하지 않는 기능입니다. 오류는 아니며, 이런 장면은 CPU 엔진의 그림으로 보여 줍니다:</translation>
    </message>
    <message>
        <source>%1 (scenes: %2)</source>
        <extracomment>%1 is a sentence that says what is lacking, and %2 a count.</extracomment>
        <translation>%1 (장면 %2개)</translation>
    </message>
</context>
<context>
    <name>ComputerCheckSheet</name>
    <message>
        <source>Check this computer</source>
        <translation>이 컴퓨터 점검</translation>
    </message>
    <message>
        <source>Copy the report</source>
        <translation>보고서 복사</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
</context>
<context>
    <name>CourseOverview</name>
    <message>
        <source>From fragment to pixel</source>
        <translation>프래그먼트에서 픽셀까지</translation>
    </message>
    <message>
        <source>Lessons finished: %1 of %2</source>
        <translation>마친 강의: %2개 중 %1개</translation>
    </message>
    <message>
        <source>Each lesson takes five to ten minutes. Your place is saved as you go.</source>
        <translation>강의 하나에 5~10분이 걸립니다. 진도는 자동으로 저장됩니다.</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>용어집</translation>
    </message>
    <message>
        <source>Go to Practice</source>
        <translation>연습하러 가기</translation>
    </message>
    <message>
        <source>Continue with lesson %1</source>
        <translation>%1강 이어서 하기</translation>
    </message>
    <message>
        <source>Start the first lesson</source>
        <translation>첫 강의 시작</translation>
    </message>
    <message>
        <source>Open a lesson folder…</source>
        <extracomment>Opens a lesson that a teacher has written.</extracomment>
        <translation>강의 폴더 열기…</translation>
    </message>
    <message>
        <source>Reset lesson progress…</source>
        <translation>강의 진도 초기화…</translation>
    </message>
    <message>
        <source>Choose the lesson.json in the lesson&apos;s folder</source>
        <extracomment>Keep the file&apos;s name as it is.</extracomment>
        <translation>강의 폴더의 lesson.json 파일을 선택하세요</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>강의</translation>
    </message>
    <message>
        <source>Reset lesson progress?</source>
        <translation>강의 진도를 초기화할까요?</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>초기화</translation>
    </message>
    <message>
        <source>Every lesson will count as not started. This cannot be undone.</source>
        <translation>모든 강의가 시작 전 상태로 돌아갑니다. 되돌릴 수 없습니다.</translation>
    </message>
</context>
<context>
    <name>DepthRuler</name>
    <message>
        <source>passes</source>
        <extracomment>Labels the depths that pass the test.</extracomment>
        <translation>통과</translation>
    </message>
</context>
<context>
    <name>Diagnostics</name>
    <message>
        <source>The file cannot be read: %1</source>
        <translation>파일을 읽을 수 없습니다: %1</translation>
    </message>
    <message>
        <source>The file is larger than the size limit of %1 MiB.</source>
        <translation>파일이 크기 한도인 %1 MiB보다 큽니다.</translation>
    </message>
    <message>
        <source>The file&apos;s encoding is not UTF-8, UTF-16 or %1. Save it as UTF-8.</source>
        <translation>파일의 인코딩이 UTF-8, UTF-16, %1 중 어느 것도 아닙니다. UTF-8로 저장하세요.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>파일이 비어 있습니다.</translation>
    </message>
    <message>
        <source>Lists and objects go deeper than the nesting limit of %1.</source>
        <translation>목록과 객체가 중첩 한도인 %1단계보다 깊습니다.</translation>
    </message>
    <message>
        <source>This is not valid JSON: a value is missing or misspelt here.</source>
        <translation>올바른 JSON이 아닙니다. 이곳의 값이 빠졌거나 철자가 틀렸습니다.</translation>
    </message>
    <message>
        <source>A comma or a closing bracket is missing before this point.</source>
        <translation>이 위치 앞에 쉼표나 닫는 괄호가 빠졌습니다.</translation>
    </message>
    <message>
        <source>A colon is missing after the member&apos;s name.</source>
        <translation>멤버 이름 뒤에 콜론이 빠졌습니다.</translation>
    </message>
    <message>
        <source>A name in straight double quotes, or a closing brace, is expected here.</source>
        <translation>여기에는 곧은 큰따옴표로 감싼 이름이나 닫는 중괄호가 와야 합니다.</translation>
    </message>
    <message>
        <source>This number is malformed or too large.</source>
        <translation>숫자의 형식이 잘못되었거나 너무 큽니다.</translation>
    </message>
    <message>
        <source>A quotation or a comment begins here and is never closed.</source>
        <translation>여기서 시작한 따옴표나 주석이 닫히지 않았습니다.</translation>
    </message>
    <message>
        <source>There is more text after the closing brace.</source>
        <translation>닫는 중괄호 뒤에 텍스트가 더 있습니다.</translation>
    </message>
    <message>
        <source>The member “%1” is given twice.</source>
        <translation>“%1” 멤버가 두 번 나옵니다.</translation>
    </message>
    <message>
        <source>The file has format version %1, and this release reads up to version %2. Update Fragstack to open it.</source>
        <translation>파일의 형식 버전은 %1인데, 이 릴리스는 버전 %2까지만 읽습니다. 파일을 열려면 Fragstack을 업데이트하세요.</translation>
    </message>
    <message>
        <source>An object in { } is expected.</source>
        <translation>{ }로 감싼 객체가 와야 합니다.</translation>
    </message>
    <message>
        <source>A list in [ ] is expected.</source>
        <translation>[ ]로 감싼 목록이 와야 합니다.</translation>
    </message>
    <message>
        <source>Text in double quotes is expected.</source>
        <translation>큰따옴표로 감싼 텍스트가 와야 합니다.</translation>
    </message>
    <message>
        <source>Either true or false is expected.</source>
        <translation>true 또는 false가 와야 합니다.</translation>
    </message>
    <message>
        <source>A number is expected, not “%1”. Write decimals with a point, as in 0.5.</source>
        <translation>“%1” 대신 숫자가 와야 합니다. 소수는 0.5처럼 점을 찍어 쓰세요.</translation>
    </message>
    <message>
        <source>A finite number is expected.</source>
        <translation>유한한 수가 와야 합니다.</translation>
    </message>
    <message>
        <source>A whole number from %1 to %2 is expected, not %3.</source>
        <translation>%1부터 %2까지의 정수가 와야 하는데 %3입니다.</translation>
    </message>
    <message>
        <source>A number from %1 to %2 is expected, not %3.</source>
        <translation>%1부터 %2까지의 수가 와야 하는데 %3입니다.</translation>
    </message>
    <message>
        <source>A colour is three or four numbers, or text like &quot;#FF8800&quot;.</source>
        <translation>색상은 숫자 세 개나 네 개, 또는 &quot;#FF8800&quot; 같은 텍스트로 적습니다.</translation>
    </message>
    <message>
        <source>A write mask is a number from 0 to 15, or letters like &quot;RGB&quot;.</source>
        <translation>쓰기 마스크는 0부터 15까지의 수, 또는 &quot;RGB&quot; 같은 글자로 적습니다.</translation>
    </message>
    <message>
        <source>This list&apos;s length must be %1, but it is %2.</source>
        <translation>이 목록의 길이는 %1이어야 하는데 %2입니다.</translation>
    </message>
    <message>
        <source>There are %2 entries, and the limit is %1.</source>
        <translation>항목이 %2개인데, 한도는 %1개입니다.</translation>
    </message>
    <message>
        <source>The member “%1” is missing.</source>
        <translation>“%1” 멤버가 빠졌습니다.</translation>
    </message>
    <message>
        <source>There is no member “%1” here. Did you mean “%2”?</source>
        <translation>여기에는 “%1” 멤버가 없습니다. 혹시 “%2” 아닌가요?</translation>
    </message>
    <message>
        <source>“%1” is not a known name. Did you mean %2?</source>
        <translation>“%1”: 알 수 없는 이름입니다. 혹시 %2 아닌가요?</translation>
    </message>
    <message>
        <source>The scene has no state named “%1”.</source>
        <translation>장면에 이름이 “%1”인 상태가 없습니다.</translation>
    </message>
    <message>
        <source>The scene has no state named “%1”. Did you mean “%2”?</source>
        <translation>장면에 이름이 “%1”인 상태가 없습니다. 혹시 “%2” 아닌가요?</translation>
    </message>
    <message>
        <source>“%1” and “%2” cannot both be given. Keep one.</source>
        <translation>“%1” 멤버와 “%2” 멤버는 함께 지정할 수 없습니다. 하나만 남기세요.</translation>
    </message>
    <message>
        <source>A rectangle&apos;s width and height cannot be negative.</source>
        <translation>사각형의 너비와 높이는 음수일 수 없습니다.</translation>
    </message>
    <message>
        <source>The number of samples must be 1, 2, 4, 8 or 16, not %1.</source>
        <translation>샘플 수는 1, 2, 4, 8, 16 중 하나여야 하는데 %1입니다.</translation>
    </message>
    <message>
        <source>The pixel lies outside the %1 × %2 target. Counting starts at 0.</source>
        <translation>픽셀이 %1 × %2 타겟의 밖에 있습니다. 좌표는 0부터 셉니다.</translation>
    </message>
    <message>
        <source>The size limit is %1 pixels a side, and this asks for %2.</source>
        <translation>크기 한도는 한 변에 %1픽셀인데, %2픽셀을 요청했습니다.</translation>
    </message>
    <message>
        <source>At this size, with these samples and targets, the buffers are over the memory limit of %1 GiB.</source>
        <translation>이 크기와 샘플 수, 타겟으로는 버퍼가 메모리 한도인 %1 GiB를 넘습니다.</translation>
    </message>
    <message>
        <source>The draws have more triangles than the limit of %1.</source>
        <translation>드로우의 삼각형 수가 한도인 %1개를 넘습니다.</translation>
    </message>
    <message>
        <source>The triangles&apos; bounding boxes hold more samples in all than the limit of %1.</source>
        <translation>삼각형들의 경계 상자에 든 샘플의 총수가 한도인 %1개를 넘습니다.</translation>
    </message>
    <message>
        <source>%1 is a colour factor, and Direct3D rejects those in the alpha equation. Use the matching ALPHA factor.</source>
        <translation>%1 팩터는 색상 팩터이며, Direct3D는 알파 방정식에서 색상 팩터를 거부합니다. 대응하는 ALPHA 팩터를 쓰세요.</translation>
    </message>
    <message>
        <source>A logic op takes the place of blending, so BlendEnable and LogicOpEnable cannot both be on.</source>
        <translation>논리 연산은 블렌딩을 대신하므로 BlendEnable과 LogicOpEnable을 함께 켤 수 없습니다.</translation>
    </message>
    <message>
        <source>One logic op serves all targets, so LogicOpEnable needs IndependentBlendEnable to be off.</source>
        <translation>논리 연산 하나가 모든 타겟에 적용되므로, LogicOpEnable을 켜려면 IndependentBlendEnable을 꺼야 합니다.</translation>
    </message>
    <message>
        <source>Logic ops work on UINT formats only, and target %1 is %2.</source>
        <translation>논리 연산은 UINT 포맷에서만 동작하는데, 타겟 %1의 포맷은 %2입니다.</translation>
    </message>
    <message>
        <source>Integer formats cannot blend, and target %1 is %2.</source>
        <translation>정수 포맷은 블렌딩할 수 없는데, 타겟 %1의 포맷은 %2입니다.</translation>
    </message>
    <message>
        <source>A SRC1 factor turns on dual-source blending, which allows target 0 only. Target %1 cannot take part.</source>
        <translation>SRC1 팩터를 쓰면 듀얼 소스 블렌딩이 켜져 타겟 0만 허용됩니다. %1번 타겟은 쓸 수 없습니다.</translation>
    </message>
    <message>
        <source>A SRC1 factor reads the shader&apos;s second output, so the draw must write outputs 0 and 1.</source>
        <translation>SRC1 팩터는 셰이더의 두 번째 출력을 읽으므로, 드로우가 출력 0과 1을 모두 내보내야 합니다.</translation>
    </message>
    <message>
        <source>With a SRC1 factor, Direct3D defines only adding and subtracting, not %1.</source>
        <translation>SRC1 팩터를 쓸 때 Direct3D는 더하기와 빼기만 정의하며, %1 연산은 정의하지 않습니다.</translation>
    </message>
    <message>
        <source>The viewport&apos;s depths must lie between 0 and 1.</source>
        <translation>뷰포트의 깊이는 0과 1 사이여야 합니다.</translation>
    </message>
    <message>
        <source>This reads the alpha of output 0, which the draw does not write.</source>
        <translation>이 설정은 출력 0의 알파를 읽는데, 드로우가 출력 0을 내보내지 않습니다.</translation>
    </message>
    <message>
        <source>The file is not Unicode, so it was read as %1. Check its names, and save it as UTF-8.</source>
        <translation>유니코드 파일이 아니어서 %1 인코딩으로 읽었습니다. 이름들을 확인하고 UTF-8로 저장하세요.</translation>
    </message>
    <message>
        <source>SampleMask has no bit set for any sample, so nothing is drawn. Its default is all ones, not 0.</source>
        <translation>SampleMask에 어느 샘플의 비트도 켜져 있지 않아 아무것도 그려지지 않습니다. 기본값은 0이 아니라 모든 비트가 1인 값입니다.</translation>
    </message>
    <message>
        <source>The write mask is 0, and neither depth nor stencil is written, so the draw changes nothing.</source>
        <translation>쓰기 마스크가 0이고 깊이도 스텐실도 쓰지 않으므로, 이 드로우는 아무것도 바꾸지 않습니다.</translation>
    </message>
    <message>
        <source>Depth is never written while the depth test is off. To write without testing, turn the test on and use ALWAYS.</source>
        <translation>깊이 테스트가 꺼져 있으면 깊이는 기록되지 않습니다. 테스트 없이 기록하려면 테스트를 켜고 ALWAYS를 쓰세요.</translation>
    </message>
    <message>
        <source>The depth view is read-only, so depth is not written.</source>
        <translation>깊이 뷰가 읽기 전용이므로 깊이가 기록되지 않습니다.</translation>
    </message>
    <message>
        <source>There is no stencil buffer, so the stencil test always passes and writes nothing.</source>
        <translation>스텐실 버퍼가 없으므로 스텐실 테스트는 항상 통과하고 아무것도 기록하지 않습니다.</translation>
    </message>
    <message>
        <source>Only the low 8 bits of the reference count, so %1 acts as %2.</source>
        <translation>참조값은 하위 8비트만 사용되므로 %1 값은 %2처럼 동작합니다.</translation>
    </message>
    <message>
        <source>Back faces are drawn, but the stencil test is set up for front faces only.</source>
        <translation>뒷면도 그려지는데 스텐실 테스트는 앞면에만 설정되어 있습니다.</translation>
    </message>
    <message>
        <source>The blend factors have no effect while blending is off.</source>
        <translation>블렌딩이 꺼져 있으면 블렌드 팩터는 효과가 없습니다.</translation>
    </message>
    <message>
        <source>Target %1 has blend state of its own, which is ignored: without independent blending, target 0&apos;s governs all.</source>
        <translation>타겟 %1에 따로 지정한 블렌드 상태는 무시됩니다. 독립 블렌딩이 꺼져 있으면 타겟 0의 상태가 모두에 적용됩니다.</translation>
    </message>
    <message>
        <source>The bias counts steps of the depth format, not units of depth, so %1 does next to nothing.</source>
        <translation>바이어스의 단위는 깊이 값이 아니라 깊이 포맷의 눈금이므로, %1 정도로는 거의 효과가 없습니다.</translation>
    </message>
    <message>
        <source>The lower depth bound is above the upper one, so every sample fails.</source>
        <translation>깊이 범위의 하한이 상한보다 커서 모든 샘플이 실패합니다.</translation>
    </message>
    <message>
        <source>The scissor rectangle is empty, so nothing is drawn. Its numbers are left, top, right and bottom.</source>
        <translation>시저 사각형이 비어 있어 아무것도 그려지지 않습니다. 숫자는 왼쪽, 위, 오른쪽, 아래 순서입니다.</translation>
    </message>
    <message>
        <source>MinDepth is above MaxDepth. Only newer versions of Direct3D 12 allow that.</source>
        <translation>MinDepth가 MaxDepth보다 큽니다. 비교적 최근 버전의 Direct3D 12에서만 허용됩니다.</translation>
    </message>
    <message>
        <source>The shader writes SV_Coverage, which turns alpha-to-coverage off.</source>
        <translation>셰이더가 SV_Coverage를 출력하므로 알파 투 커버리지가 꺼집니다.</translation>
    </message>
    <message>
        <source>With one sample, alpha-to-coverage can only keep or drop the whole pixel.</source>
        <translation>샘플이 하나이면 알파 투 커버리지는 픽셀을 통째로 남기거나 버릴 수만 있습니다.</translation>
    </message>
    <message>
        <source>This target clamps colours to 1, so %1 acts as 1. If the scale is 0–255, divide by 255.</source>
        <translation>이 타겟은 색상을 1로 클램프하므로 %1 값은 1처럼 동작합니다. 0–255 기준의 값이라면 255로 나누세요.</translation>
    </message>
    <message>
        <source>An integer target drops the fraction of %1.</source>
        <translation>정수 타겟은 %1의 소수 부분을 버립니다.</translation>
    </message>
    <message>
        <source>%1 does not fit in %2 bits. Its low bits are used here, but a GPU may saturate it instead.</source>
        <translation>%1 값은 %2비트에 들어가지 않습니다. 여기서는 하위 비트를 쓰지만, GPU는 범위 끝 값으로 제한할 수도 있습니다.</translation>
    </message>
    <message>
        <source>A clear depth lies between 0 and 1, so %1 is clamped.</source>
        <translation>깊이 지우기 값은 0과 1 사이이므로 %1 값은 클램프됩니다.</translation>
    </message>
    <message>
        <source>error</source>
        <translation>오류</translation>
    </message>
    <message>
        <source>warning</source>
        <translation>경고</translation>
    </message>
    <message>
        <source>This member has no effect on this kind of figure.</source>
        <translation>이 멤버는 이런 종류의 도형에는 효과가 없습니다.</translation>
    </message>
</context>
<context>
    <name>EnlargedPixel</name>
    <message>
        <source>Sample %1</source>
        <translation>샘플 %1</translation>
    </message>
</context>
<context>
    <name>ExportChoices</name>
    <message>
        <source>PDF worksheet</source>
        <translation>PDF 학습지</translation>
    </message>
    <message>
        <source>To print, with a separate answer key that has the worked steps.</source>
        <translation>인쇄용입니다. 풀이 과정이 담긴 정답지가 따로 나옵니다.</translation>
    </message>
    <message>
        <source>For Moodle&apos;s question bank, with feedback on common mistakes.</source>
        <translation>Moodle 문제 은행용입니다. 흔한 실수에 대한 피드백이 들어 있습니다.</translation>
    </message>
    <message>
        <source>A text file for Moodle. Most questions become multiple choice.</source>
        <translation>Moodle용 텍스트 파일입니다. 대부분의 문제가 객관식이 됩니다.</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>제목</translation>
    </message>
    <message>
        <source>Topics</source>
        <translation>주제</translation>
    </message>
    <message>
        <source>All</source>
        <extracomment>All topics.</extracomment>
        <translation>전체</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>난이도</translation>
    </message>
    <message>
        <source>Mixed</source>
        <extracomment>Questions of every level.</extracomment>
        <translation>섞어서</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>문제 수</translation>
    </message>
    <message>
        <source>Variants</source>
        <extracomment>Versions of a worksheet, with different numbers.</extracomment>
        <translation>유형 수</translation>
    </message>
    <message>
        <source>Each variant asks the same kinds of question, with other numbers.</source>
        <translation>각 유형은 같은 종류의 문제를 수치만 바꿔 묻습니다.</translation>
    </message>
    <message>
        <source>Paper</source>
        <translation>용지</translation>
    </message>
    <message>
        <source>Letter</source>
        <extracomment>The American paper size.</extracomment>
        <translation>레터</translation>
    </message>
    <message>
        <source>Seed</source>
        <extracomment>The number from which the same questions can be made again.</extracomment>
        <translation>시드</translation>
    </message>
    <message>
        <source>The same seed gives the same questions.</source>
        <translation>시드가 같으면 같은 문제가 나옵니다.</translation>
    </message>
    <message>
        <source>Make the last question from the open scene</source>
        <translation>열려 있는 장면으로 마지막 문제 만들기</translation>
    </message>
    <message>
        <source>Final colour</source>
        <extracomment>The final value of the followed pixel that a question asks for.</extracomment>
        <translation>최종 색상</translation>
    </message>
    <message>
        <source>Final depth</source>
        <translation>최종 깊이</translation>
    </message>
    <message>
        <source>Final stencil value</source>
        <translation>최종 스텐실 값</translation>
    </message>
</context>
<context>
    <name>ExportPreview</name>
    <message>
        <source>In this set</source>
        <translation>이 세트의 문제</translation>
    </message>
    <message>
        <source>Other questions</source>
        <translation>다른 문제</translation>
    </message>
</context>
<context>
    <name>ExportSheet</name>
    <message>
        <source>Worksheets and Moodle questions</source>
        <translation>학습지와 Moodle 문제</translation>
    </message>
    <message>
        <source>Writing the questions: %1%</source>
        <translation>문제 작성 중: %1%</translation>
    </message>
    <message>
        <source>Open the folder</source>
        <translation>폴더 열기</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>덮어쓰기</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>저장…</translation>
    </message>
    <message>
        <source>Save the questions</source>
        <translation>문제 저장</translation>
    </message>
    <message>
        <source>PDF documents (*.pdf)</source>
        <translation>PDF 문서 (*.pdf)</translation>
    </message>
    <message>
        <source>Moodle XML files (*.xml)</source>
        <translation>Moodle XML 파일 (*.xml)</translation>
    </message>
    <message>
        <source>GIFT files (*.txt)</source>
        <translation>GIFT 파일 (*.txt)</translation>
    </message>
</context>
<context>
    <name>Exports</name>
    <message>
        <source>%1 cannot grade these kinds as they are, so they became multiple choice: %2.</source>
        <extracomment>%1 is a file format, and %2 a list of kinds of question, each with its count.</extracomment>
        <translation>%1 형식에서는 다음 종류를 그대로 채점할 수 없어 객관식으로 바꿨습니다: %2.</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>%1쪽</translation>
    </message>
    <message>
        <source>The output merger</source>
        <extracomment>The title of a worksheet that the teacher has not named.</extracomment>
        <translation>출력 병합기</translation>
    </message>
    <message>
        <source>Variant %1</source>
        <extracomment>One of several versions of a worksheet. %1 is a letter.</extracomment>
        <translation>%1형</translation>
    </message>
    <message>
        <source>Question %1</source>
        <translation>문제 %1</translation>
    </message>
    <message>
        <source>Mark one change only.</source>
        <translation>바꿀 것을 하나만 표시하세요.</translation>
    </message>
    <message>
        <source>Mark one in each row.</source>
        <translation>행마다 하나씩 표시하세요.</translation>
    </message>
    <message>
        <source>Also right: %1</source>
        <extracomment>%1 is a list of answers.</extracomment>
        <translation>다른 정답: %1</translation>
    </message>
    <message>
        <source>Also right (%1 in all): %2</source>
        <translation>다른 정답(총 %1개): %2</translation>
    </message>
    <message>
        <source>A likely wrong answer</source>
        <translation>흔한 오답</translation>
    </message>
    <message>
        <source>The rule to revisit</source>
        <translation>복습할 규칙</translation>
    </message>
    <message>
        <source>%1 (lesson %2)</source>
        <extracomment>%1 is a rule, and %2 a lesson&apos;s number.</extracomment>
        <translation>%1 (%2강)</translation>
    </message>
    <message>
        <source>Name: %1   Student ID: %1   Date: %2</source>
        <extracomment>Blanks at the top of a worksheet. %1 is a line to write on.</extracomment>
        <translation>이름: %1   학번: %1   날짜: %2</translation>
    </message>
    <message>
        <source>Answer key</source>
        <translation>정답지</translation>
    </message>
    <message>
        <source>Seed %1</source>
        <extracomment>The number from which the same questions can be made again.</extracomment>
        <translation>시드 %1</translation>
    </message>
    <message>
        <source>Answers at a glance</source>
        <translation>정답 한눈에 보기</translation>
    </message>
    <message>
        <source>Seed %1, edition %2</source>
        <extracomment>An edition is a numbered set of the kinds of question that a seed chooses from.</extracomment>
        <translation>시드 %1, %2판</translation>
    </message>
</context>
<context>
    <name>FactorSheet</name>
    <message>
        <source>Every pair of blend factors</source>
        <translation>블렌드 팩터의 모든 조합</translation>
    </message>
    <message>
        <source>Each row is a source factor, and each column a destination factor. The CPU engine draws the frame up to this fragment with each pair; choose one to use it.</source>
        <translation>행은 소스 팩터, 열은 대상 팩터입니다. CPU 엔진이 조합마다 이 프래그먼트까지의 프레임을 그립니다. 하나를 고르면 적용됩니다.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
</context>
<context>
    <name>FilePicker</name>
    <message>
        <source>Replace the file?</source>
        <translation>파일을 덮어쓸까요?</translation>
    </message>
    <message>
        <source>This folder already has a file named %1.</source>
        <translation>이 폴더에 %1 파일이 이미 있습니다.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>덮어쓰기</translation>
    </message>
    <message>
        <source>Choose another name…</source>
        <translation>다른 이름 선택…</translation>
    </message>
</context>
<context>
    <name>Files</name>
    <message>
        <source>%1 could not be saved: %2</source>
        <extracomment>%1 is a file&apos;s name, and %2 the system&apos;s reason.</extracomment>
        <translation>%1 파일을 저장하지 못했습니다: %2</translation>
    </message>
    <message>
        <source>It does not exist.</source>
        <translation>존재하지 않습니다.</translation>
    </message>
    <message>
        <source>It is a folder.</source>
        <translation>폴더입니다.</translation>
    </message>
    <message>
        <source>The picture could not be made.</source>
        <translation>그림을 만들지 못했습니다.</translation>
    </message>
</context>
<context>
    <name>Footprints</name>
    <message>
        <source>%1 covers</source>
        <extracomment>Above a map of pixels. %1 is a draw&apos;s name.</extracomment>
        <translation>%1의 영역</translation>
    </message>
</context>
<context>
    <name>FragmentList</name>
    <message>
        <source>Fragments</source>
        <translation>프래그먼트</translation>
    </message>
</context>
<context>
    <name>FragmentPanel</name>
    <message>
        <source>Fragments</source>
        <translation>프래그먼트</translation>
    </message>
    <message>
        <source>drawn top to bottom</source>
        <translation>위에서부터 그리기</translation>
    </message>
    <message>
        <source>Add a fragment: a card that covers the pixel you follow.</source>
        <translation>프래그먼트를 추가하세요. 추적 중인 픽셀을 덮는 카드입니다.</translation>
    </message>
    <message>
        <source>Add</source>
        <extracomment>Adds a fragment.</extracomment>
        <translation>추가</translation>
    </message>
    <message>
        <source>Sort</source>
        <translation>정렬</translation>
    </message>
    <message>
        <source>Back to front</source>
        <translation>뒤에서 앞으로</translation>
    </message>
    <message>
        <source>Front to back</source>
        <translation>앞에서 뒤로</translation>
    </message>
    <message>
        <source>Opaque first, then back to front</source>
        <translation>불투명 먼저, 그다음 뒤에서 앞으로</translation>
    </message>
    <message>
        <source>By name</source>
        <translation>이름순</translation>
    </message>
    <message>
        <source>Reverse the order</source>
        <translation>순서 뒤집기</translation>
    </message>
    <message>
        <source>Shuffle</source>
        <translation>섞기</translation>
    </message>
    <message>
        <source>More for this fragment</source>
        <translation>이 프래그먼트의 메뉴</translation>
    </message>
    <message>
        <source>Rename…</source>
        <translation>이름 바꾸기…</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>복제</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>삭제</translation>
    </message>
    <message>
        <source>Add a triangle</source>
        <translation>삼각형 추가</translation>
    </message>
    <message>
        <source>The fragment&apos;s name</source>
        <translation>프래그먼트 이름</translation>
    </message>
</context>
<context>
    <name>FrameLegend</name>
    <message>
        <source>mask or alpha test</source>
        <extracomment>Why a fragment was rejected.</extracomment>
        <translation>마스크·알파 테스트</translation>
    </message>
    <message>
        <source>depth bounds</source>
        <translation>깊이 범위</translation>
    </message>
    <message>
        <source>stencil</source>
        <translation>스텐실</translation>
    </message>
    <message>
        <source>depth</source>
        <translation>깊이</translation>
    </message>
</context>
<context>
    <name>FramePanel</name>
    <message>
        <source>Live on the GPU</source>
        <translation>GPU 실시간</translation>
    </message>
    <message>
        <source>Drawn by the CPU</source>
        <translation>CPU 렌더링</translation>
    </message>
    <message>
        <source>Give the room to the pixel</source>
        <translation>픽셀을 크게 보기</translation>
    </message>
    <message>
        <source>Give the room to the frame</source>
        <translation>프레임을 크게 보기</translation>
    </message>
    <message>
        <source>View</source>
        <translation>보기</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>비교</translation>
    </message>
    <message>
        <source>Stop comparing</source>
        <translation>비교 끝내기</translation>
    </message>
    <message>
        <source>Finished frame</source>
        <translation>완성된 프레임</translation>
    </message>
</context>
<context>
    <name>FrameToolbar</name>
    <message>
        <source>Click a pixel to follow it, or drag to orbit</source>
        <translation>픽셀을 클릭해 추적하거나 드래그해 회전</translation>
    </message>
    <message>
        <source>Click a pixel to follow it, or drag a fragment</source>
        <translation>픽셀을 클릭해 추적하거나 프래그먼트를 드래그</translation>
    </message>
    <message>
        <source>Draw a rectangle</source>
        <translation>사각형 그리기</translation>
    </message>
    <message>
        <source>Draw a triangle</source>
        <translation>삼각형 그리기</translation>
    </message>
    <message>
        <source>Paint the starting stencil buffer</source>
        <translation>초기 스텐실 버퍼 칠하기</translation>
    </message>
    <message>
        <source>Zoom out</source>
        <translation>축소</translation>
    </message>
    <message>
        <source>Zoom in on the followed pixel</source>
        <translation>추적 중인 픽셀 확대</translation>
    </message>
</context>
<context>
    <name>FrameViews</name>
    <message>
        <source>Colour</source>
        <translation>색상</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>알파</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>깊이</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>스텐실</translation>
    </message>
    <message>
        <source>Overdraw</source>
        <extracomment>How many fragments were written to each pixel.</extracomment>
        <translation>오버드로우</translation>
    </message>
    <message>
        <source>Rejected</source>
        <extracomment>The fragments that a test stopped.</extracomment>
        <translation>탈락</translation>
    </message>
    <message>
        <source>Pixels that differ: %1</source>
        <translation>값이 다른 픽셀: %1</translation>
    </message>
    <message>
        <source>Now</source>
        <extracomment>The scene that is being edited, beside the one that it is compared with.</extracomment>
        <translation>현재</translation>
    </message>
</context>
<context>
    <name>Gallery</name>
    <message>
        <source>Four fragments, one pixel</source>
        <translation>프래그먼트 넷, 픽셀 하나</translation>
    </message>
    <message>
        <source>The lecture&apos;s practice: find the order, then the final colour.</source>
        <translation>수업의 연습 문제입니다. 순서를 찾고 최종 색상을 구해 보세요.</translation>
    </message>
    <message>
        <source>Your slides may speak of five pixels, but they list these four fragments. f4 is hidden only because f3 has written its depth: switch the depth test off, and the answer changes.</source>
        <translation>수업 슬라이드에는 픽셀이 다섯 개라고 되어 있을 수 있지만, 나열된 것은 이 프래그먼트 네 개입니다. f4가 가려지는 것은 오직 f3이 깊이를 기록했기 때문입니다. 깊이 테스트를 끄면 답이 달라집니다.</translation>
    </message>
    <message>
        <source>Depth: far triangle first</source>
        <translation>깊이: 먼 삼각형 먼저</translation>
    </message>
    <message>
        <source>Red at depth 0.8, then blue at 0.5: blue passes the test and replaces red.</source>
        <translation>깊이 0.8의 빨강 다음에 0.5의 파랑을 그립니다. 파랑이 테스트를 통과해 빨강을 대체합니다.</translation>
    </message>
    <message>
        <source>Your slides may say that the smaller depth always wins. That holds for LESS with depth writes on: there are eight functions, and writing is a separate switch.</source>
        <translation>수업 슬라이드에는 작은 깊이가 항상 이긴다고 되어 있을 수 있습니다. 이는 LESS를 쓰고 깊이 쓰기를 켰을 때의 이야기입니다. 함수는 여덟 가지이고, 쓰기는 별도의 스위치입니다.</translation>
    </message>
    <message>
        <source>Depth: near triangle first</source>
        <translation>깊이: 가까운 삼각형 먼저</translation>
    </message>
    <message>
        <source>Blue at depth 0.5, then red at 0.8: red fails the test, and the picture is the same.</source>
        <translation>깊이 0.5의 파랑 다음에 0.8의 빨강을 그립니다. 빨강이 테스트에 실패하므로 그림은 같습니다.</translation>
    </message>
    <message>
        <source>Your slides may go straight from clamping z to comparing it. In between, z is rounded to the depth buffer&apos;s format.</source>
        <translation>수업 슬라이드에서는 z를 클램프한 뒤 곧바로 비교할 수도 있습니다. 실제로는 그 사이에 z가 깊이 버퍼의 포맷에 맞게 반올림됩니다.</translation>
    </message>
    <message>
        <source>Stencil mask</source>
        <translation>스텐실 마스크</translation>
    </message>
    <message>
        <source>The picture is drawn only where the stencil buffer holds 1.</source>
        <translation>스텐실 버퍼의 값이 1인 곳에만 그림이 그려집니다.</translation>
    </message>
    <message>
        <source>Paint into the stencil buffer to change the shape, or change EQUAL to NOT_EQUAL to turn it inside out.</source>
        <translation>스텐실 버퍼를 칠해 모양을 바꾸거나, EQUAL을 NOT_EQUAL로 바꿔 안팎을 뒤집어 보세요.</translation>
    </message>
    <message>
        <source>Stencil mask, switched off</source>
        <translation>스텐실 마스크를 끄면</translation>
    </message>
    <message>
        <source>The same draws without the stencil test fill the whole back buffer.</source>
        <translation>같은 드로우라도 스텐실 테스트가 없으면 백 버퍼 전체를 채웁니다.</translation>
    </message>
    <message>
        <source>The mask is still in the stencil buffer, but nothing reads it. Switch the stencil test on.</source>
        <translation>마스크는 스텐실 버퍼에 그대로 있지만 아무도 읽지 않습니다. 스텐실 테스트를 켜 보세요.</translation>
    </message>
    <message>
        <source>Wipe transition</source>
        <translation>와이프 전환</translation>
    </message>
    <message>
        <source>A 6 × 5 stencil buffer picks the new scene where it holds 1, and the old one elsewhere.</source>
        <translation>6 × 5 스텐실 버퍼의 값이 1인 곳에는 새 장면이, 나머지에는 이전 장면이 나옵니다.</translation>
    </message>
    <message>
        <source>Move the time slider to move the boundary. The first draw has no colour: it only writes the stencil buffer.</source>
        <translation>시간 슬라이더로 경계를 옮겨 보세요. 첫 드로우는 색상 없이 스텐실 버퍼에만 기록합니다.</translation>
    </message>
    <message>
        <source>Interface mask</source>
        <translation>인터페이스 마스크</translation>
    </message>
    <message>
        <source>A game&apos;s interface marks its pixels, and the world behind them is never blended or written.</source>
        <translation>게임 인터페이스가 자기 픽셀을 표시해 두면, 그 뒤의 월드는 블렌딩되지도 기록되지도 않습니다.</translation>
    </message>
    <message>
        <source>A GPU can run the stencil test before the pixel shader, and so skip shading these fragments too.</source>
        <translation>GPU는 스텐실 테스트를 픽셀 셰이더보다 먼저 실행해 이 프래그먼트들의 셰이딩까지 건너뛸 수 있습니다.</translation>
    </message>
    <message>
        <source>Keep the destination</source>
        <translation>대상 유지하기</translation>
    </message>
    <message>
        <source>With ZERO, ONE and ADD, the source leaves the colour as it was, but still writes its depth.</source>
        <translation>ZERO, ONE, ADD를 쓰면 소스는 색상을 그대로 두지만 깊이는 여전히 기록합니다.</translation>
    </message>
    <message>
        <source>Your slides may stop at these three settings. Alpha needs its own ZERO and ONE, and on a float target 0 × ∞ gives NaN. A write mask of 0 is the safe way.</source>
        <translation>수업 슬라이드에는 이 세 설정만 나올 수 있습니다. 알파에도 따로 ZERO와 ONE이 필요하고, 부동소수점 타겟에서는 0 × ∞가 NaN이 됩니다. 쓰기 마스크를 0으로 두는 것이 안전합니다.</translation>
    </message>
    <message>
        <source>Alpha blending</source>
        <translation>알파 블렌딩</translation>
    </message>
    <message>
        <source>An opaque wall first, then three sheets of glass from back to front.</source>
        <translation>불투명한 벽을 먼저 그리고, 유리 세 장을 뒤에서 앞으로 그립니다.</translation>
    </message>
    <message>
        <source>Your slides may show one blend equation, but alpha has its own. Its factors here, ONE and ZERO, replace the stored alpha with the source&apos;s. Alpha has 256 levels only in an 8-bit channel.</source>
        <translation>수업 슬라이드에는 블렌드 방정식이 하나만 나올 수 있지만, 알파에는 방정식이 따로 있습니다. 여기서는 알파의 팩터가 ONE과 ZERO이므로 저장된 알파가 소스의 알파로 바뀝니다. 알파가 256단계인 것은 8비트 채널에서뿐입니다.</translation>
    </message>
    <message>
        <source>Order matters: blue over red</source>
        <translation>순서가 중요하다: 빨강 위에 파랑</translation>
    </message>
    <message>
        <source>Blue with alpha 0.9 over red gives (0.1, 0, 0.9).</source>
        <translation>빨강 위에 알파 0.9의 파랑을 얹으면 (0.1, 0, 0.9)가 됩니다.</translation>
    </message>
    <message>
        <source>These numbers need the first layer stored at full strength, so red is drawn with blending off. Blended over black too, it would give (0.09, 0, 0.9).</source>
        <translation>이 수치가 나오려면 첫 층이 온전한 세기로 저장되어야 하므로, 빨강은 블렌딩을 끄고 그립니다. 빨강도 검정 위에 블렌딩하면 결과는 (0.09, 0, 0.9)입니다.</translation>
    </message>
    <message>
        <source>Order matters: red over blue</source>
        <translation>순서가 중요하다: 파랑 위에 빨강</translation>
    </message>
    <message>
        <source>Red with alpha 0.9 over blue gives (0.9, 0, 0.1).</source>
        <translation>파랑 위에 알파 0.9의 빨강을 얹으면 (0.9, 0, 0.1)이 됩니다.</translation>
    </message>
    <message>
        <source>These numbers need the first layer stored at full strength, so blue is drawn with blending off. Blended over black too, it would give (0.9, 0, 0.09).</source>
        <translation>이 수치가 나오려면 첫 층이 온전한 세기로 저장되어야 하므로, 파랑은 블렌딩을 끄고 그립니다. 파랑도 검정 위에 블렌딩하면 결과는 (0.9, 0, 0.09)입니다.</translation>
    </message>
    <message>
        <source>Which way SUBTRACT goes</source>
        <translation>SUBTRACT의 방향</translation>
    </message>
    <message>
        <source>One colour drawn twice: with SUBTRACT on the left, and REV_SUBTRACT on the right.</source>
        <translation>한 색을 두 번 그립니다. 왼쪽은 SUBTRACT, 오른쪽은 REV_SUBTRACT입니다.</translation>
    </message>
    <message>
        <source>Your slides may have these two swapped. SUBTRACT is source minus destination, and REV_SUBTRACT is destination minus source.</source>
        <translation>수업 슬라이드에는 이 둘이 뒤바뀌어 있을 수 있습니다. SUBTRACT는 소스에서 대상을 빼고, REV_SUBTRACT는 대상에서 소스를 뺍니다.</translation>
    </message>
    <message>
        <source>Glass, back to front</source>
        <translation>유리, 뒤에서 앞으로</translation>
    </message>
    <message>
        <source>Each pane blends over everything behind it.</source>
        <translation>각 유리판이 그 뒤에 있는 모든 것 위에 블렌딩됩니다.</translation>
    </message>
    <message>
        <source>Orbit to the far side, and the same order is wrong. A game sorts its glass again whenever the camera moves.</source>
        <translation>반대편으로 돌아가서 보면 같은 순서가 틀린 순서가 됩니다. 게임은 카메라가 움직일 때마다 유리를 다시 정렬합니다.</translation>
    </message>
    <message>
        <source>Glass, front to back</source>
        <translation>유리, 앞에서 뒤로</translation>
    </message>
    <message>
        <source>The near pane writes its depth first, so the panes behind it vanish.</source>
        <translation>가까운 유리판이 먼저 깊이를 기록하므로 그 뒤의 유리판들이 사라집니다.</translation>
    </message>
    <message>
        <source>Switch the glass&apos;s depth writes off. The panes come back, but their colours mix in the wrong order: only sorting cures that.</source>
        <translation>유리의 깊이 쓰기를 꺼 보세요. 유리판은 돌아오지만 색이 잘못된 순서로 섞입니다. 이 문제는 정렬로만 고칠 수 있습니다.</translation>
    </message>
    <message>
        <source>Z-fighting</source>
        <translation>Z-fighting</translation>
    </message>
    <message>
        <source>The rug lies so close to the floor that their depths often round to the same number.</source>
        <translation>깔개가 바닥에 너무 가까워서 두 깊이가 자주 같은 수로 반올림됩니다.</translation>
    </message>
    <message>
        <source>The depth buffer has 16 bits, and the camera&apos;s near plane is very close. Try a 24-bit format, or LESS_EQUAL.</source>
        <translation>깊이 버퍼는 16비트이고 카메라의 근평면은 아주 가깝습니다. 24비트 포맷이나 LESS_EQUAL을 써 보세요.</translation>
    </message>
    <message>
        <source>Z-fighting, cured</source>
        <translation>Z-fighting 해결</translation>
    </message>
    <message>
        <source>A depth bias moves the rug eight steps of the depth buffer towards the camera.</source>
        <translation>깊이 바이어스가 깔개를 깊이 버퍼의 여덟 눈금만큼 카메라 쪽으로 옮깁니다.</translation>
    </message>
    <message>
        <source>The bias counts steps of the format, not units of depth: −0.0004 would do almost nothing.</source>
        <translation>바이어스의 단위는 깊이 값이 아니라 포맷의 눈금입니다. −0.0004로는 거의 효과가 없습니다.</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>외곽선</translation>
    </message>
    <message>
        <source>The gem marks its pixels, and a larger copy is drawn only outside them.</source>
        <translation>보석이 자기 픽셀을 표시하고, 더 큰 복사본은 그 바깥에만 그려집니다.</translation>
    </message>
    <message>
        <source>The gem writes 1 even where it fails the depth test. Change that operation to KEEP, and the outline fills the hidden part.</source>
        <translation>보석은 깊이 테스트에 실패한 곳에도 1을 기록합니다. 그 연산을 KEEP으로 바꾸면 외곽선이 가려진 부분을 채워 버립니다.</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>거울</translation>
    </message>
    <message>
        <source>Upside-down copies are drawn only where the mirror has marked the stencil buffer.</source>
        <translation>뒤집은 복사본은 거울이 스텐실 버퍼에 표시한 곳에만 그려집니다.</translation>
    </message>
    <message>
        <source>Orbit down to a low angle and switch the reflections&apos; stencil test off: they hang below the mirror. Reflecting also reverses each triangle, so their state has FrontCounterClockwise on.</source>
        <translation>카메라를 낮은 각도로 돌리고 반사상의 스텐실 테스트를 꺼 보세요. 반사상이 거울 아래에 매달려 보입니다. 반사하면 삼각형의 정점 순서도 뒤집히므로, 반사상의 상태에는 FrontCounterClockwise가 켜져 있습니다.</translation>
    </message>
    <message>
        <source>A shadow that blends once</source>
        <translation>한 번만 블렌딩되는 그림자</translation>
    </message>
    <message>
        <source>The first shadow fragment at a pixel raises its stencil value, and shuts out the rest.</source>
        <translation>픽셀에 처음 도착한 그림자 프래그먼트가 스텐실 값을 올려 나머지를 막습니다.</translation>
    </message>
    <message>
        <source>The floor writes 1 and the shadows need 1, so they also stop at the floor&apos;s edge.</source>
        <translation>바닥은 1을 기록하고 그림자는 1인 곳에만 그려지므로, 그림자는 바닥 가장자리도 넘지 않습니다.</translation>
    </message>
    <message>
        <source>A shadow that blends twice</source>
        <translation>두 번 블렌딩되는 그림자</translation>
    </message>
    <message>
        <source>A flattened object lies on itself, and each layer darkens the floor again.</source>
        <translation>납작하게 누른 물체는 스스로 겹치고, 겹친 층마다 바닥을 또 어둡게 합니다.</translation>
    </message>
    <message>
        <source>Set the shadow&apos;s stencil operation for a pass to INCR, and each pixel is darkened once.</source>
        <translation>그림자의 “둘 다 통과” 스텐실 연산을 INCR로 바꾸면 각 픽셀이 한 번만 어두워집니다.</translation>
    </message>
    <message>
        <source>Additive particles</source>
        <translation>가산 파티클</translation>
    </message>
    <message>
        <source>Light only adds up, so hundreds of particles need no sorting.</source>
        <translation>빛은 더해지기만 하므로 파티클이 수백 개여도 정렬할 필요가 없습니다.</translation>
    </message>
    <message>
        <source>The particles test depth, so the planet hides them, but they do not write it. Switch their depth writes on to see their square corners.</source>
        <translation>파티클은 깊이 테스트를 하므로 행성에 가려지지만, 깊이를 기록하지는 않습니다. 깊이 쓰기를 켜면 네모난 모서리가 드러납니다.</translation>
    </message>
    <message>
        <source>Foliage by alpha test</source>
        <translation>알파 테스트로 그린 수풀</translation>
    </message>
    <message>
        <source>Each leaf is a rectangle, and the shader discards it wherever alpha is below 0.5.</source>
        <translation>잎은 하나하나가 사각형이고, 알파가 0.5 미만인 곳은 셰이더가 폐기합니다.</translation>
    </message>
    <message>
        <source>A fragment is kept or discarded whole, so the leaves have jagged edges even with four samples. Zoom in to see them.</source>
        <translation>프래그먼트는 통째로 남거나 폐기되므로, 샘플이 네 개여도 잎의 가장자리가 들쭉날쭉합니다. 확대해서 확인해 보세요.</translation>
    </message>
    <message>
        <source>Foliage by alpha-to-coverage</source>
        <translation>알파 투 커버리지로 그린 수풀</translation>
    </message>
    <message>
        <source>Alpha decides how many of a pixel&apos;s four samples a leaf covers.</source>
        <translation>잎이 픽셀의 네 샘플 중 몇 개를 덮을지 알파가 정합니다.</translation>
    </message>
    <message>
        <source>The edges are smooth, with no blending and no sorting. Each GPU maker chooses which samples are kept, so the CPU and the GPU may differ along them.</source>
        <translation>블렌딩도 정렬도 없이 가장자리가 매끄럽습니다. 어느 샘플을 남길지는 GPU 제조사마다 따로 정하므로, 가장자리에서는 CPU와 GPU의 결과가 다를 수 있습니다.</translation>
    </message>
</context>
<context>
    <name>GalleryNames</name>
    <message>
        <source>additive</source>
        <extracomment>A state for additive blending.</extracomment>
        <translation>가산</translation>
    </message>
    <message>
        <source>backdrop</source>
        <extracomment>A state for the background, with no depth test.</extracomment>
        <translation>배경</translation>
    </message>
    <message>
        <source>ball</source>
        <translation>공</translation>
    </message>
    <message>
        <source>ball&apos;s reflection</source>
        <translation>공 반사상</translation>
    </message>
    <message>
        <source>ball&apos;s shadow</source>
        <translation>공 그림자</translation>
    </message>
    <message>
        <source>base</source>
        <extracomment>The slab that a 3D scene stands on.</extracomment>
        <translation>받침판</translation>
    </message>
    <message>
        <source>blue</source>
        <translation>파랑</translation>
    </message>
    <message>
        <source>blue triangle</source>
        <translation>파란 삼각형</translation>
    </message>
    <message>
        <source>clouds</source>
        <extracomment>Glowing clouds in a galaxy.</extracomment>
        <translation>성운</translation>
    </message>
    <message>
        <source>cone</source>
        <translation>원뿔</translation>
    </message>
    <message>
        <source>cone&apos;s reflection</source>
        <translation>원뿔 반사상</translation>
    </message>
    <message>
        <source>cones</source>
        <translation>원뿔들</translation>
    </message>
    <message>
        <source>core</source>
        <extracomment>The bright centre of a galaxy.</extracomment>
        <translation>은하핵</translation>
    </message>
    <message>
        <source>dashboard</source>
        <extracomment>The bar at the bottom of a game&apos;s interface.</extracomment>
        <translation>대시보드</translation>
    </message>
    <message>
        <source>decal</source>
        <extracomment>A state for a picture laid flat on a surface.</extracomment>
        <translation>데칼</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>대상</translation>
    </message>
    <message>
        <source>far glass</source>
        <translation>먼 유리</translation>
    </message>
    <message>
        <source>floor</source>
        <translation>바닥</translation>
    </message>
    <message>
        <source>foliage</source>
        <translation>수풀</translation>
    </message>
    <message>
        <source>gem</source>
        <translation>보석</translation>
    </message>
    <message>
        <source>glass</source>
        <translation>유리</translation>
    </message>
    <message>
        <source>health bar</source>
        <translation>체력 바</translation>
    </message>
    <message>
        <source>inventory</source>
        <extracomment>The items that a game&apos;s player carries.</extracomment>
        <translation>인벤토리</translation>
    </message>
    <message>
        <source>keep</source>
        <extracomment>A state that keeps the destination.</extracomment>
        <translation>유지</translation>
    </message>
    <message>
        <source>lake</source>
        <translation>호수</translation>
    </message>
    <message>
        <source>leaves</source>
        <translation>잎</translation>
    </message>
    <message>
        <source>left source</source>
        <extracomment>A source rectangle on the left.</extracomment>
        <translation>왼쪽 소스</translation>
    </message>
    <message>
        <source>map</source>
        <extracomment>The small map in a game&apos;s interface.</extracomment>
        <translation>지도</translation>
    </message>
    <message>
        <source>masked</source>
        <extracomment>A state that draws through a stencil mask.</extracomment>
        <translation>마스크 적용</translation>
    </message>
    <message>
        <source>middle glass</source>
        <translation>중간 유리</translation>
    </message>
    <message>
        <source>mirror</source>
        <translation>거울</translation>
    </message>
    <message>
        <source>mirror mask</source>
        <translation>거울 마스크</translation>
    </message>
    <message>
        <source>mountains</source>
        <translation>산</translation>
    </message>
    <message>
        <source>near glass</source>
        <translation>가까운 유리</translation>
    </message>
    <message>
        <source>new scene</source>
        <translation>새 장면</translation>
    </message>
    <message>
        <source>old scene</source>
        <translation>이전 장면</translation>
    </message>
    <message>
        <source>only on 0</source>
        <extracomment>A state that draws only where the stencil value is 0.</extracomment>
        <translation>0인 곳만</translation>
    </message>
    <message>
        <source>only on 1</source>
        <extracomment>A state that draws only where the stencil value is 1.</extracomment>
        <translation>1인 곳만</translation>
    </message>
    <message>
        <source>outline</source>
        <translation>외곽선</translation>
    </message>
    <message>
        <source>over</source>
        <extracomment>A state: the source is blended over the destination.</extracomment>
        <translation>겹치기</translation>
    </message>
    <message>
        <source>pillars</source>
        <translation>기둥</translation>
    </message>
    <message>
        <source>planet</source>
        <translation>행성</translation>
    </message>
    <message>
        <source>pot</source>
        <extracomment>A flowerpot.</extracomment>
        <translation>화분</translation>
    </message>
    <message>
        <source>red</source>
        <translation>빨강</translation>
    </message>
    <message>
        <source>red triangle</source>
        <translation>빨간 삼각형</translation>
    </message>
    <message>
        <source>reflection</source>
        <translation>반사상</translation>
    </message>
    <message>
        <source>reverse subtract</source>
        <translation>반대로 빼기</translation>
    </message>
    <message>
        <source>right source</source>
        <extracomment>A source rectangle on the right.</extracomment>
        <translation>오른쪽 소스</translation>
    </message>
    <message>
        <source>ring</source>
        <extracomment>A torus.</extracomment>
        <translation>고리</translation>
    </message>
    <message>
        <source>ring&apos;s reflection</source>
        <translation>고리 반사상</translation>
    </message>
    <message>
        <source>ring&apos;s shadow</source>
        <translation>고리 그림자</translation>
    </message>
    <message>
        <source>rug</source>
        <translation>깔개</translation>
    </message>
    <message>
        <source>shadow</source>
        <translation>그림자</translation>
    </message>
    <message>
        <source>sky</source>
        <translation>하늘</translation>
    </message>
    <message>
        <source>soft shadow</source>
        <translation>옅은 그림자</translation>
    </message>
    <message>
        <source>soft shadows</source>
        <translation>옅은 그림자들</translation>
    </message>
    <message>
        <source>source</source>
        <translation>소스</translation>
    </message>
    <message>
        <source>sparks</source>
        <translation>불꽃</translation>
    </message>
    <message>
        <source>stands</source>
        <extracomment>The feet that hold panes of glass upright.</extracomment>
        <translation>받침대</translation>
    </message>
    <message>
        <source>subtract</source>
        <translation>빼기</translation>
    </message>
    <message>
        <source>sun</source>
        <translation>해</translation>
    </message>
    <message>
        <source>tower</source>
        <extracomment>Two stacked blocks.</extracomment>
        <translation>탑</translation>
    </message>
    <message>
        <source>tower&apos;s shadow</source>
        <translation>탑 그림자</translation>
    </message>
    <message>
        <source>unmasked</source>
        <extracomment>A state that ignores the stencil mask.</extracomment>
        <translation>마스크 무시</translation>
    </message>
    <message>
        <source>wall</source>
        <translation>벽</translation>
    </message>
    <message>
        <source>wipe</source>
        <extracomment>The moving edge of a wipe transition.</extracomment>
        <translation>와이프</translation>
    </message>
    <message>
        <source>write 1</source>
        <extracomment>A state that writes 1 into the stencil buffer.</extracomment>
        <translation>1 쓰기</translation>
    </message>
</context>
<context>
    <name>GalleryPage</name>
    <message>
        <source>From the lecture</source>
        <translation>수업 예제</translation>
    </message>
    <message>
        <source>In 3D</source>
        <translation>3D 예제</translation>
    </message>
</context>
<context>
    <name>GlossarySheet</name>
    <message>
        <source>Glossary</source>
        <translation>용어집</translation>
    </message>
    <message>
        <source>All terms</source>
        <translation>모든 용어</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Search the glossary</source>
        <translation>용어집 검색</translation>
    </message>
    <message>
        <source>No term matches.</source>
        <translation>일치하는 용어가 없습니다.</translation>
    </message>
</context>
<context>
    <name>Gpu</name>
    <message>
        <source>This computer does not offer OpenGL 3.3.</source>
        <translation>이 컴퓨터는 OpenGL 3.3을 지원하지 않습니다.</translation>
    </message>
    <message>
        <source>This GPU cannot render to these targets.</source>
        <translation>이 GPU는 이 타겟들에 렌더링할 수 없습니다.</translation>
    </message>
    <message>
        <source>This GPU has no depth bounds test.</source>
        <translation>이 GPU에는 깊이 범위 테스트가 없습니다.</translation>
    </message>
    <message>
        <source>This GPU cannot give each target its own blend equation.</source>
        <translation>이 GPU는 타겟마다 다른 블렌드 방정식을 쓸 수 없습니다.</translation>
    </message>
    <message>
        <source>This GPU cannot clamp the depth bias.</source>
        <translation>이 GPU는 깊이 바이어스를 클램프할 수 없습니다.</translation>
    </message>
    <message>
        <source>OpenGL has no alpha-to-coverage while target 0 is an integer format.</source>
        <translation>타겟 0이 정수 포맷이면 OpenGL에서는 알파 투 커버리지를 쓸 수 없습니다.</translation>
    </message>
    <message>
        <source>This GPU cannot take a coverage mask from the shader.</source>
        <translation>이 GPU는 셰이더에서 커버리지 마스크를 받을 수 없습니다.</translation>
    </message>
    <message>
        <source>This GPU&apos;s driver refused a shader.</source>
        <translation>이 GPU의 드라이버가 셰이더를 거부했습니다.</translation>
    </message>
    <message>
        <source>This GPU has too little memory for these buffers.</source>
        <translation>이 버퍼들을 담기에는 GPU 메모리가 부족합니다.</translation>
    </message>
    <message>
        <source>This GPU&apos;s targets have at most %1 pixels a side.</source>
        <translation>이 GPU의 타겟은 한 변이 최대 %1픽셀입니다.</translation>
    </message>
    <message>
        <source>This GPU cannot render with %1 samples a pixel.</source>
        <translation>이 GPU는 픽셀당 샘플 %1개로 렌더링할 수 없습니다.</translation>
    </message>
    <message>
        <source>This GPU cannot render to %1 with these targets and samples.</source>
        <translation>이 GPU는 이 타겟과 샘플 구성으로 %1에 렌더링할 수 없습니다.</translation>
    </message>
    <message>
        <source>This GPU does not place its samples in Direct3D&apos;s standard pattern.</source>
        <translation>이 GPU는 샘플을 Direct3D의 표준 패턴대로 배치하지 않습니다.</translation>
    </message>
    <message>
        <source>There is no display with OpenGL 3.3 to render on.</source>
        <translation>렌더링에 쓸 OpenGL 3.3 디스플레이가 없습니다.</translation>
    </message>
</context>
<context>
    <name>HistoryPanel</name>
    <message>
        <source>Fragment</source>
        <translation>프래그먼트</translation>
    </message>
    <message>
        <source>What happened</source>
        <translation>결과</translation>
    </message>
    <message>
        <source>Colour after</source>
        <translation>처리 후 색상</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>깊이</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>스텐실</translation>
    </message>
    <message>
        <source>Final colour</source>
        <translation>최종 색상</translation>
    </message>
</context>
<context>
    <name>Keyboard</name>
    <message>
        <source>Reveal, or step on</source>
        <translation>결과 공개 또는 다음 단계</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>이전 단계</translation>
    </message>
    <message>
        <source>Next or previous draw</source>
        <translation>다음 또는 이전 드로우</translation>
    </message>
    <message>
        <source>Next or previous example</source>
        <translation>다음 또는 이전 예제</translation>
    </message>
    <message>
        <source>First or last example</source>
        <translation>첫 예제 또는 마지막 예제</translation>
    </message>
    <message>
        <source>What if a setting were different?</source>
        <translation>설정이 달랐다면?</translation>
    </message>
    <message>
        <source>Hide or show results</source>
        <translation>결과 숨기기, 보이기</translation>
    </message>
    <message>
        <source>Blank the screen</source>
        <translation>화면 가리기</translation>
    </message>
    <message>
        <source>Motion on or off</source>
        <translation>애니메이션 켜기/끄기</translation>
    </message>
    <message>
        <source>Stop presenting; F5 goes on from the same place</source>
        <translation>발표 끝내기. F5를 누르면 같은 곳에서 이어집니다</translation>
    </message>
</context>
<context>
    <name>LectureButton</name>
    <message>
        <source>Present the lecture</source>
        <translation>수업 발표하기</translation>
    </message>
</context>
<context>
    <name>LessonCard</name>
    <message>
        <source>Finished</source>
        <extracomment>A lesson whose steps are all done.</extracomment>
        <translation>완료</translation>
    </message>
</context>
<context>
    <name>LessonCheck</name>
    <message>
        <source>The glossary has no term “%1”.</source>
        <translation>용어집에 “%1” 용어가 없습니다.</translation>
    </message>
    <message>
        <source>The term “%1” is not translated.</source>
        <translation>“%1” 용어가 번역되지 않았습니다.</translation>
    </message>
    <message>
        <source>The step&apos;s scene has no value for {%1}.</source>
        <translation>이 단계의 장면에는 {%1}에 넣을 값이 없습니다.</translation>
    </message>
    <message>
        <source>{%1} would give the answer away. Move it under “### why”.</source>
        <extracomment>Keep “### why”: the file must spell it so.</extracomment>
        <translation>{%1} 때문에 정답이 드러납니다. “### why” 아래로 옮기세요.</translation>
    </message>
    <message>
        <source>This step has no text.</source>
        <translation>이 단계에 본문이 없습니다.</translation>
    </message>
    <message>
        <source>This step needs at least %1 choices under “### choices”.</source>
        <extracomment>Keep “### choices”: the file must spell it so.</extracomment>
        <translation>이 단계는 “### choices” 아래에 선택지가 %1개 이상 필요합니다.</translation>
    </message>
    <message>
        <source>Only a step that asks for a “choice” can list choices.</source>
        <extracomment>Keep “choice”: the file must spell it so.</extracomment>
        <translation>선택지는 “choice”를 묻는 단계에만 넣을 수 있습니다.</translation>
    </message>
    <message>
        <source>Two states of one scene are both called “%1”.</source>
        <translation>한 장면에서 두 상태의 이름이 모두 “%1”입니다.</translation>
    </message>
    <message>
        <source>No step has a draw or a state named “%1”.</source>
        <translation>어느 단계에도 이름이 “%1”인 드로우나 상태가 없습니다.</translation>
    </message>
    <message>
        <source>This step&apos;s hints, choices or explanation differ in number from the English.</source>
        <translation>이 단계의 힌트, 선택지 또는 해설의 개수가 영어 원문과 다릅니다.</translation>
    </message>
    <message>
        <source>The placeholders here are %1, but the English has %2.</source>
        <extracomment>%1 and %2 are lists of names in braces.</extracomment>
        <translation>이곳의 자리 표시자는 %1인데, 영어 원문은 %2입니다.</translation>
    </message>
    <message>
        <source>The mark %1 is opened and never closed.</source>
        <translation>%1 기호를 열고 닫지 않았습니다.</translation>
    </message>
    <message>
        <source>The step “%1” has no section in this file.</source>
        <translation>이 파일에 “%1” 단계의 절이 없습니다.</translation>
    </message>
    <message>
        <source>lesson.json has no step “%1”.</source>
        <translation>lesson.json에 “%1” 단계가 없습니다.</translation>
    </message>
    <message>
        <source>The name “%1” is not translated.</source>
        <translation>“%1” 이름이 번역되지 않았습니다.</translation>
    </message>
    <message>
        <source>The file does not say which English text it translates. If it follows en.md as it is now, start it with: %1</source>
        <translation>어느 영어 원문을 번역했는지 파일에 적혀 있지 않습니다. 지금의 en.md를 따른 것이라면 첫 줄에 다음을 넣으세요: %1</translation>
    </message>
    <message>
        <source>en.md has changed since this translation was made. Bring it up to date, then change this line to: %1</source>
        <translation>번역한 뒤에 en.md가 바뀌었습니다. 번역을 갱신하고 이 줄을 다음으로 바꾸세요: %1</translation>
    </message>
    <message>
        <source>“%1” lies outside the lesson&apos;s folder. A lesson can use only its own files.</source>
        <translation>“%1” 파일은 강의 폴더 밖에 있습니다. 강의는 자기 폴더의 파일만 쓸 수 있습니다.</translation>
    </message>
    <message>
        <source>“%1” is not an ordinary file.</source>
        <translation>“%1”: 일반 파일이 아닙니다.</translation>
    </message>
    <message>
        <source>The folder has no text. It needs at least one of these files: %1</source>
        <extracomment>%1 is a list of file names.</extracomment>
        <translation>폴더에 본문이 없습니다. 다음 파일 중 하나 이상이 필요합니다: %1</translation>
    </message>
    <message>
        <source>An id is made of the small letters a to z, digits and hyphens.</source>
        <translation>id에는 소문자 a~z, 숫자, 하이픈만 쓸 수 있습니다.</translation>
    </message>
    <message>
        <source>An earlier step has the id “%1” already.</source>
        <translation>앞의 단계에 이미 “%1” id가 있습니다.</translation>
    </message>
    <message>
        <source>A lesson needs at least one step.</source>
        <translation>강의에는 단계가 하나 이상 필요합니다.</translation>
    </message>
    <message>
        <source>The scene “%1” cannot be used.</source>
        <translation>“%1” 장면을 사용할 수 없습니다.</translation>
    </message>
    <message>
        <source>The step&apos;s scene has no draw named “%1”.</source>
        <translation>이 단계의 장면에는 이름이 “%1”인 드로우가 없습니다.</translation>
    </message>
    <message>
        <source>The step&apos;s scene has no target %1.</source>
        <translation>이 단계의 장면에는 %1번 타겟이 없습니다.</translation>
    </message>
    <message>
        <source>The step&apos;s scene has no depth-stencil buffer.</source>
        <translation>이 단계의 장면에는 깊이-스텐실 버퍼가 없습니다.</translation>
    </message>
    <message>
        <source>A goal needs a value to reach, such as “color”, or buffers to “match”.</source>
        <extracomment>Keep the words in quotation marks: the file must spell them so.</extracomment>
        <translation>목표에는 “color”처럼 도달할 값이나, “match”로 일치시킬 버퍼가 필요합니다.</translation>
    </message>
    <message>
        <source>The scene gives no answer to this question. Check that the buffer exists, and that what happens at the pixel is among the choices.</source>
        <translation>이 장면에서는 질문의 답이 나오지 않습니다. 버퍼가 있는지, 픽셀에서 일어나는 일이 선택지에 있는지 확인하세요.</translation>
    </message>
    <message>
        <source>The goal holds before the student has changed anything.</source>
        <translation>학생이 아무것도 바꾸기 전에 이미 목표가 달성되어 있습니다.</translation>
    </message>
    <message>
        <source>The solution does not meet the goal, or uses state that Direct3D rejects.</source>
        <translation>풀이가 목표를 달성하지 못하거나, Direct3D가 거부하는 상태를 사용합니다.</translation>
    </message>
    <message>
        <source>The solution needs “%1”, which the step does not list under “edit” or “show”.</source>
        <extracomment>Keep “edit” and “show”: the file must spell them so.</extracomment>
        <translation>풀이에 “%1” 항목이 필요한데, 이 단계의 “edit”에도 “show”에도 없습니다.</translation>
    </message>
    <message>
        <source>The file must start with its title, after “# ”.</source>
        <translation>파일은 “# ” 뒤에 제목을 적은 줄로 시작해야 합니다.</translation>
    </message>
    <message>
        <source>A step&apos;s heading has the form “## id: Title”.</source>
        <translation>단계의 제목은 “## id: 제목” 형식으로 적습니다.</translation>
    </message>
    <message>
        <source>“%1” has a section already.</source>
        <translation>“%1” 절이 이미 있습니다.</translation>
    </message>
    <message>
        <source>Only “### hint”, “### choices” and “### why” may stand here, inside a step.</source>
        <extracomment>Keep the three headings in English: the file must spell them so.</extracomment>
        <translation>여기에는 “### hint”, “### choices”, “### why”만, 그것도 단계 안에서만 쓸 수 있습니다.</translation>
    </message>
    <message>
        <source>Each choice starts with “- ”.</source>
        <translation>각 선택지는 “- ” 기호로 시작합니다.</translation>
    </message>
    <message>
        <source>A name has the form “- name in the scene: name to show”.</source>
        <translation>이름은 “- 장면 속 이름: 표시할 이름” 형식으로 적습니다.</translation>
    </message>
    <message>
        <source>The file has more sections than the limit of %1.</source>
        <translation>파일에 있는 절의 수가 한도인 %1개를 넘습니다.</translation>
    </message>
    <message>
        <source>The lesson&apos;s scenes need more memory than there is.</source>
        <translation>강의의 장면들에 필요한 메모리가 부족합니다.</translation>
    </message>
</context>
<context>
    <name>LessonColumn</name>
    <message>
        <source>All lessons</source>
        <translation>모든 강의</translation>
    </message>
    <message>
        <source>Glossary</source>
        <translation>용어집</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>이전 단계</translation>
    </message>
    <message>
        <source>Open in Workbench</source>
        <translation>워크벤치에서 열기</translation>
    </message>
    <message>
        <source>Next lesson</source>
        <translation>다음 강의</translation>
    </message>
    <message>
        <source>Skip</source>
        <extracomment>Goes on without doing this step&apos;s task.</extracomment>
        <translation>건너뛰기</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>다음</translation>
    </message>
</context>
<context>
    <name>LessonEnd</name>
    <message>
        <source>Lesson finished</source>
        <translation>강의 완료</translation>
    </message>
    <message>
        <source>Steps still to do: %1</source>
        <translation>남은 단계: %1</translation>
    </message>
    <message>
        <source>Go to Practice</source>
        <translation>연습하러 가기</translation>
    </message>
    <message>
        <source>Go to the first step still to do</source>
        <translation>남은 첫 단계로 가기</translation>
    </message>
</context>
<context>
    <name>LessonFields</name>
    <message>
        <source>Check</source>
        <extracomment>A verb: judge my answer.</extracomment>
        <translation>확인</translation>
    </message>
    <message>
        <source>Type a number in each field, such as 0.25, 1/4 or 25%.</source>
        <translation>칸마다 0.25, 1/4, 25% 같은 숫자를 입력하세요.</translation>
    </message>
</context>
<context>
    <name>LessonGivens</name>
    <message>
        <source>About to happen at the marked pixel</source>
        <translation>표시된 픽셀에서 곧 일어날 일</translation>
    </message>
</context>
<context>
    <name>LessonStage</name>
    <message>
        <source>Draws, first to last</source>
        <translation>드로우(그리는 순서)</translation>
    </message>
</context>
<context>
    <name>LessonTask</name>
    <message>
        <source>Quiz: %1</source>
        <extracomment>%1 is the title of a step in a lesson&apos;s closing quiz.</extracomment>
        <translation>퀴즈: %1</translation>
    </message>
    <message>
        <source>The picture should look like this.</source>
        <translation>그림이 이렇게 나와야 합니다.</translation>
    </message>
    <message>
        <source>Hint</source>
        <translation>힌트</translation>
    </message>
    <message>
        <source>Show a hint</source>
        <translation>힌트 보기</translation>
    </message>
    <message>
        <source>Another hint</source>
        <translation>다음 힌트</translation>
    </message>
    <message>
        <source>Show a solution</source>
        <translation>풀이 보기</translation>
    </message>
    <message>
        <source>Start this step again</source>
        <translation>이 단계 다시 시작</translation>
    </message>
</context>
<context>
    <name>Lessons</name>
    <message>
        <source>Direct3D rejects its state</source>
        <translation>Direct3D가 상태를 거부한다</translation>
    </message>
    <message>
        <source>It misses the pixel</source>
        <extracomment>&quot;It&quot; is a fragment, here and in the answers that follow.</extracomment>
        <translation>픽셀을 벗어난다</translation>
    </message>
    <message>
        <source>It is clipped away</source>
        <translation>클리핑된다</translation>
    </message>
    <message>
        <source>It is culled</source>
        <translation>컬링된다</translation>
    </message>
    <message>
        <source>The scissor test stops it</source>
        <translation>시저 테스트에 막힌다</translation>
    </message>
    <message>
        <source>It is dropped before the tests</source>
        <translation>테스트 전에 버려진다</translation>
    </message>
    <message>
        <source>The depth bounds test stops it</source>
        <translation>깊이 범위 테스트에 막힌다</translation>
    </message>
    <message>
        <source>The stencil test stops it</source>
        <translation>스텐실 테스트에 막힌다</translation>
    </message>
    <message>
        <source>The depth test stops it</source>
        <translation>깊이 테스트에 막힌다</translation>
    </message>
    <message>
        <source>It passes, and is written</source>
        <translation>통과해서 기록된다</translation>
    </message>
    <message>
        <source>Samples</source>
        <extracomment>The label of a field for a number of samples.</extracomment>
        <translation>샘플 수</translation>
    </message>
    <message>
        <source>Red</source>
        <extracomment>The labels of fields for a colour&apos;s channels, a depth and a stencil value.</extracomment>
        <translation>빨강</translation>
    </message>
    <message>
        <source>Green</source>
        <translation>초록</translation>
    </message>
    <message>
        <source>Blue</source>
        <translation>파랑</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>알파</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>깊이</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>스텐실</translation>
    </message>
    <message>
        <source>The pixel holds</source>
        <extracomment>A heading above what a pixel&apos;s buffers hold.</extracomment>
        <translation>픽셀에 저장된 값</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>색상</translation>
    </message>
    <message>
        <source>Second colour</source>
        <extracomment>The shader&apos;s second output, in dual-source blending.</extracomment>
        <translation>두 번째 색상</translation>
    </message>
    <message>
        <source>Reference</source>
        <extracomment>The stencil reference.</extracomment>
        <translation>참조값</translation>
    </message>
</context>
<context>
    <name>MainMenu</name>
    <message>
        <source>New scene</source>
        <translation>새 장면</translation>
    </message>
    <message>
        <source>Open…</source>
        <translation>열기…</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>저장</translation>
    </message>
    <message>
        <source>Save as…</source>
        <translation>다른 이름으로 저장…</translation>
    </message>
    <message>
        <source>Worksheets and Moodle questions…</source>
        <translation>학습지와 Moodle 문제…</translation>
    </message>
    <message>
        <source>Hide results</source>
        <translation>결과 숨기기</translation>
    </message>
    <message>
        <source>Theme, text size and names…</source>
        <translation>테마, 글자 크기, 명칭…</translation>
    </message>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>단축키</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>종료</translation>
    </message>
    <message>
        <source>Check this computer…</source>
        <translation>이 컴퓨터 점검…</translation>
    </message>
    <message>
        <source>Present the lecture</source>
        <translation>수업 발표하기</translation>
    </message>
</context>
<context>
    <name>Messages</name>
    <message>
        <source>Open it to mend it</source>
        <translation>열어서 고치기</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Save your changes first?</source>
        <translation>변경 사항을 먼저 저장할까요?</translation>
    </message>
    <message>
        <source>The scene in the workbench has changes that are not saved.</source>
        <translation>워크벤치의 장면에 저장하지 않은 변경 사항이 있습니다.</translation>
    </message>
    <message>
        <source>Discard the changes</source>
        <translation>변경 사항 버리기</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>저장</translation>
    </message>
    <message>
        <source>Restore your unsaved work?</source>
        <translation>저장하지 않은 작업을 복구할까요?</translation>
    </message>
    <message>
        <source>Fragstack was closed before a scene was saved.</source>
        <translation>장면을 저장하기 전에 Fragstack이 종료되었습니다.</translation>
    </message>
    <message>
        <source>Fragstack was closed before the scene “%1” was saved.</source>
        <translation>“%1” 장면을 저장하기 전에 Fragstack이 종료되었습니다.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>복구</translation>
    </message>
</context>
<context>
    <name>NameSheet</name>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>이름 바꾸기</translation>
    </message>
</context>
<context>
    <name>PictureButton</name>
    <message>
        <source>Copy or save as a picture</source>
        <translation>그림으로 복사 또는 저장</translation>
    </message>
    <message>
        <source>Copy the picture</source>
        <translation>그림 복사</translation>
    </message>
    <message>
        <source>Save the picture…</source>
        <translation>그림 저장…</translation>
    </message>
    <message>
        <source>Save the picture</source>
        <translation>그림 저장</translation>
    </message>
    <message>
        <source>PNG pictures (*.png)</source>
        <translation>PNG 그림 (*.png)</translation>
    </message>
    <message>
        <source>Save all steps as pictures…</source>
        <translation>모든 단계를 그림으로 저장…</translation>
    </message>
    <message>
        <source>Save all steps as one PDF…</source>
        <translation>모든 단계를 PDF 하나로 저장…</translation>
    </message>
    <message>
        <source>Save all steps</source>
        <translation>모든 단계 저장</translation>
    </message>
</context>
<context>
    <name>PipelineDiagram</name>
    <message>
        <source>Input assembler</source>
        <translation>입력 조립기</translation>
    </message>
    <message>
        <source>Vertex shader</source>
        <translation>정점 셰이더</translation>
    </message>
    <message>
        <source>Rasterizer</source>
        <translation>래스터라이저</translation>
    </message>
    <message>
        <source>Pixel shader</source>
        <translation>픽셀 셰이더</translation>
    </message>
    <message>
        <source>Output merger</source>
        <translation>출력 병합기</translation>
    </message>
    <message>
        <source>Reads the vertices from memory, and groups them into triangles.</source>
        <translation>메모리에서 정점을 읽어 삼각형으로 묶습니다.</translation>
    </message>
    <message>
        <source>Your program. It moves each vertex to its place on the screen.</source>
        <translation>직접 작성하는 프로그램입니다. 각 정점을 화면의 제자리로 옮깁니다.</translation>
    </message>
    <message>
        <source>Finds the pixels that each triangle covers, and makes a fragment for each.</source>
        <translation>각 삼각형이 덮는 픽셀을 찾아 픽셀마다 프래그먼트를 만듭니다.</translation>
    </message>
    <message>
        <source>Your program. It works out the colour of each fragment.</source>
        <translation>직접 작성하는 프로그램입니다. 각 프래그먼트의 색상을 계산합니다.</translation>
    </message>
    <message>
        <source>Decides whether each fragment counts, and merges it into the picture.</source>
        <translation>각 프래그먼트를 반영할지 결정하고 그림에 병합합니다.</translation>
    </message>
    <message>
        <source>What the output merger looks at</source>
        <translation>출력 병합기가 보는 것</translation>
    </message>
    <message>
        <source>From the GPU to the monitor</source>
        <translation>GPU에서 모니터까지</translation>
    </message>
    <message>
        <source>The pipeline</source>
        <translation>파이프라인</translation>
    </message>
    <message>
        <source>The fragment</source>
        <translation>프래그먼트</translation>
    </message>
    <message>
        <source>Render target</source>
        <translation>렌더 타겟</translation>
    </message>
    <message>
        <source>Pipeline state</source>
        <translation>파이프라인 상태</translation>
    </message>
    <message>
        <source>Depth-stencil buffer</source>
        <translation>깊이-스텐실 버퍼</translation>
    </message>
    <message>
        <source>Back buffer</source>
        <translation>백 버퍼</translation>
    </message>
    <message>
        <source>swap</source>
        <extracomment>The front and back buffers trade roles.</extracomment>
        <translation>교환</translation>
    </message>
    <message>
        <source>Front buffer</source>
        <translation>프런트 버퍼</translation>
    </message>
    <message>
        <source>Monitor</source>
        <translation>모니터</translation>
    </message>
</context>
<context>
    <name>PixelNumbers</name>
    <message>
        <source>Colour</source>
        <translation>색상</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>깊이</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>스텐실</translation>
    </message>
</context>
<context>
    <name>PixelResult</name>
    <message>
        <source>Live on the GPU</source>
        <translation>GPU 실시간</translation>
    </message>
    <message>
        <source>Drawn by the CPU</source>
        <translation>CPU 렌더링</translation>
    </message>
</context>
<context>
    <name>PixelTabs</name>
    <message>
        <source>History</source>
        <translation>이력</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>샘플</translation>
    </message>
    <message>
        <source>Side view</source>
        <translation>측면도</translation>
    </message>
</context>
<context>
    <name>PracticePage</name>
    <message>
        <source>Dismiss</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>문제</translation>
    </message>
    <message>
        <source>Worked steps</source>
        <translation>풀이 과정</translation>
    </message>
    <message>
        <source>What to practise</source>
        <translation>연습할 내용</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
</context>
<context>
    <name>PracticeResetSheet</name>
    <message>
        <source>Reset your practice?</source>
        <translation>연습 기록을 초기화할까요?</translation>
    </message>
    <message>
        <source>Your scores and your list of slips will be erased. Your place in the lessons stays.</source>
        <translation>점수와 실수 목록이 지워집니다. 강의 진도는 그대로 남습니다.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>초기화</translation>
    </message>
</context>
<context>
    <name>PreferencesSheet</name>
    <message>
        <source>Theme, text size and names</source>
        <translation>테마, 글자 크기, 명칭</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>테마</translation>
    </message>
    <message>
        <source>Light</source>
        <extracomment>Themes.</extracomment>
        <translation>밝게</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>어둡게</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>글자 크기</translation>
    </message>
    <message>
        <source>Text grows only as far as the window has room for it.</source>
        <translation>글자는 창에 들어가는 만큼만 커집니다.</translation>
    </message>
    <message>
        <source>Names</source>
        <translation>명칭</translation>
    </message>
    <message>
        <source>Factors, functions and formats are shown in this API&apos;s words. The rules stay Direct3D&apos;s.</source>
        <translation>팩터, 함수, 포맷을 이 API의 명칭으로 표시합니다. 규칙은 그대로 Direct3D를 따릅니다.</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Show each step with motion</source>
        <translation>각 단계를 애니메이션으로 표시</translation>
    </message>
</context>
<context>
    <name>PresenterBar</name>
    <message>
        <source>What if? (W)</source>
        <extracomment>W is a key.</extracomment>
        <translation>바꿔 보기 (W)</translation>
    </message>
    <message>
        <source>Show results (H)</source>
        <extracomment>H is a key.</extracomment>
        <translation>결과 보기 (H)</translation>
    </message>
    <message>
        <source>Hide results (H)</source>
        <translation>결과 숨기기 (H)</translation>
    </message>
    <message>
        <source>Keys (F1)</source>
        <translation>단축키 (F1)</translation>
    </message>
    <message>
        <source>Back</source>
        <extracomment>One step back.</extracomment>
        <translation>뒤로</translation>
    </message>
    <message>
        <source>End</source>
        <extracomment>The last step, which shows what the pixel finally holds.</extracomment>
        <translation>끝</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>다음</translation>
    </message>
    <message>
        <source>Stop presenting</source>
        <translation>발표 끝내기</translation>
    </message>
</context>
<context>
    <name>PresenterKeyList</name>
    <message>
        <source>Presenting</source>
        <translation>발표 중</translation>
    </message>
</context>
<context>
    <name>PresenterKeys</name>
    <message>
        <source>Motion is on</source>
        <translation>애니메이션을 켰습니다</translation>
    </message>
    <message>
        <source>Motion is off</source>
        <translation>애니메이션을 껐습니다</translation>
    </message>
</context>
<context>
    <name>PresenterPage</name>
    <message>
        <source>Before</source>
        <extracomment>The result before and after a setting was changed.</extracomment>
        <translation>바꾸기 전</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>바꾼 뒤</translation>
    </message>
</context>
<context>
    <name>ProgressLine</name>
    <message>
        <source>Progress</source>
        <translation>진행률</translation>
    </message>
</context>
<context>
    <name>Prompts</name>
    <message>
        <source>One pixel starts with these values.</source>
        <translation>한 픽셀의 초깃값이 다음과 같습니다.</translation>
    </message>
    <message>
        <source>Every pixel also starts with this value.</source>
        <translation>또한 모든 픽셀의 초깃값은 다음과 같습니다.</translation>
    </message>
    <message>
        <source>The target is %1 × %2 pixels, with (0, 0) at the top left. Every pixel starts with these values.</source>
        <extracomment>%1 is the width and %2 the height.</extracomment>
        <translation>타겟은 %1 × %2픽셀이고 왼쪽 위가 (0, 0)입니다. 모든 픽셀의 초깃값은 다음과 같습니다.</translation>
    </message>
    <message>
        <source>One pixel has %1 samples, numbered from 0. Each starts with these values.</source>
        <translation>한 픽셀에 샘플이 %1개 있고, 번호는 0부터 매깁니다. 각 샘플의 초깃값은 다음과 같습니다.</translation>
    </message>
    <message>
        <source>Buffer</source>
        <translation>버퍼</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>포맷</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>값</translation>
    </message>
    <message>
        <source>Target %1</source>
        <translation>타겟 %1</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>색상</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>깊이</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>스텐실</translation>
    </message>
    <message>
        <source>8 bits</source>
        <translation>8비트</translation>
    </message>
    <message>
        <source>The target is %1 × %2 pixels, and its 8-bit stencil buffer starts as this grid.</source>
        <extracomment>%1 is the width and %2 the height.</extracomment>
        <translation>타겟은 %1 × %2픽셀이고, 8비트 스텐실 버퍼의 초깃값은 다음 격자와 같습니다.</translation>
    </message>
    <message>
        <source>These fragments cover the pixel, and may be drawn in any order.</source>
        <translation>다음 프래그먼트들이 픽셀을 덮으며, 어떤 순서로든 그릴 수 있습니다.</translation>
    </message>
    <message>
        <source>These fragments arrive one after another, in the order listed. Each covers only the samples that it lists.</source>
        <translation>다음 프래그먼트들이 적힌 순서대로 도착합니다. 각각은 적혀 있는 샘플만 덮습니다.</translation>
    </message>
    <message>
        <source>These rectangles are drawn one after another, in the order listed.</source>
        <translation>다음 사각형들을 적힌 순서대로 그립니다.</translation>
    </message>
    <message>
        <source>This fragment arrives.</source>
        <translation>다음 프래그먼트가 도착합니다.</translation>
    </message>
    <message>
        <source>These fragments arrive one after another, in the order listed.</source>
        <translation>다음 프래그먼트들이 적힌 순서대로 도착합니다.</translation>
    </message>
    <message>
        <source>One draw, %1, covers the whole target.</source>
        <extracomment>%1 is the draw&apos;s name. A draw is one draw call.</extracomment>
        <translation>%1 드로우 하나가 타겟 전체를 덮습니다.</translation>
    </message>
    <message>
        <source>Draw</source>
        <extracomment>The heading of a column of names such as f1. A draw is one draw call.</extracomment>
        <translation>드로우</translation>
    </message>
    <message>
        <source>Fragment</source>
        <translation>프래그먼트</translation>
    </message>
    <message>
        <source>Output %1 (R, G, B, A)</source>
        <translation>출력 %1 (R, G, B, A)</translation>
    </message>
    <message>
        <source>Colour (R, G, B, A)</source>
        <translation>색상 (R, G, B, A)</translation>
    </message>
    <message>
        <source>Columns (x)</source>
        <translation>열 (x)</translation>
    </message>
    <message>
        <source>Rows (y)</source>
        <translation>행 (y)</translation>
    </message>
    <message>
        <source>Samples (SV_Coverage)</source>
        <extracomment>Do not translate SV_Coverage.</extracomment>
        <translation>샘플 (SV_Coverage)</translation>
    </message>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>Fragments arrive in this order, all with the same state: %1.</source>
        <extracomment>%1 is a list of names, such as &quot;f1, f2&quot;.</extracomment>
        <translation>프래그먼트는 모두 같은 상태를 쓰며 다음 순서로 도착합니다: %1.</translation>
    </message>
    <message>
        <source>An sRGB target stores a linear value x as 1.055 · x^(1/2.4) − 0.055, or as 12.92 · x up to 0.0031. The shader&apos;s colours are linear.</source>
        <translation>sRGB 타겟은 선형 값 x를 1.055 · x^(1/2.4) − 0.055로 저장하되, x가 0.0031 이하이면 12.92 · x로 저장합니다. 셰이더의 색상은 선형입니다.</translation>
    </message>
    <message>
        <source>Linear</source>
        <translation>선형</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>저장값</translation>
    </message>
    <message>
        <source>8-bit code</source>
        <translation>8비트 코드</translation>
    </message>
    <message>
        <source>Names are as in %1. A test or a blend that is not listed is off, and a mask that is not listed lets everything through.</source>
        <extracomment>%1 is a graphics API, such as Direct3D.</extracomment>
        <translation>명칭은 %1 기준입니다. 적혀 있지 않은 테스트나 블렌딩은 꺼져 있고, 적혀 있지 않은 마스크는 모두 통과시킵니다.</translation>
    </message>
    <message>
        <source>What colour does target %1 hold at the end?</source>
        <translation>타겟 %1에 최종적으로 저장되는 색상은 무엇일까요?</translation>
    </message>
    <message>
        <source>What colour does sample %1 hold at the end?</source>
        <translation>샘플 %1에 최종적으로 저장되는 색상은 무엇일까요?</translation>
    </message>
    <message>
        <source>What colour does the pixel have once its samples are resolved?</source>
        <translation>샘플을 리졸브한 뒤 픽셀의 색상은 무엇일까요?</translation>
    </message>
    <message>
        <source>What colour and alpha does the pixel hold at the end?</source>
        <translation>픽셀에 최종적으로 저장되는 색상과 알파는 무엇일까요?</translation>
    </message>
    <message>
        <source>What colour does the pixel hold at the end?</source>
        <translation>픽셀에 최종적으로 저장되는 색상은 무엇일까요?</translation>
    </message>
    <message>
        <source>The stencil buffer should end as this grid.</source>
        <translation>최종 스텐실 버퍼는 다음 격자와 같아야 합니다.</translation>
    </message>
    <message>
        <source>The stencil value should end as %1.</source>
        <translation>최종 스텐실 값의 목표는 %1입니다.</translation>
    </message>
    <message>
        <source>The resolved colour should be %1.</source>
        <extracomment>%1 is a colour, such as (1, 0, 0).</extracomment>
        <translation>리졸브한 색상의 목표는 %1입니다.</translation>
    </message>
    <message>
        <source>The pixel&apos;s colour should end as %1.</source>
        <translation>픽셀의 최종 색상 목표는 %1입니다.</translation>
    </message>
    <message>
        <source>What depth does the pixel hold at the end?</source>
        <translation>픽셀에 최종적으로 저장되는 깊이는 얼마일까요?</translation>
    </message>
    <message>
        <source>What stencil value does the pixel hold at the end?</source>
        <translation>픽셀에 최종적으로 저장되는 스텐실 값은 얼마일까요?</translation>
    </message>
    <message>
        <source>Which fragments pass every test as they arrive, and what stops the others?</source>
        <translation>도착했을 때 모든 테스트를 통과하는 프래그먼트는 어느 것이고, 나머지는 어디에서 막힐까요?</translation>
    </message>
    <message>
        <source>What depth does each pixel hold at the end?</source>
        <translation>각 픽셀에 최종적으로 저장되는 깊이는 얼마일까요?</translation>
    </message>
    <message>
        <source>What stencil value does each pixel hold at the end?</source>
        <translation>각 픽셀에 최종적으로 저장되는 스텐실 값은 얼마일까요?</translation>
    </message>
    <message>
        <source>%1 In what order should the fragments be drawn?</source>
        <extracomment>%1 is a whole sentence that states the goal.</extracomment>
        <translation>%1 프래그먼트를 어떤 순서로 그려야 할까요?</translation>
    </message>
    <message>
        <source>%1 Choose what goes in place of each “?”.</source>
        <extracomment>%1 is a whole sentence that states the goal.</extracomment>
        <translation>%1 각 “?” 자리에 들어갈 것을 고르세요.</translation>
    </message>
    <message>
        <source>%1 One setting is wrong. Mend it.</source>
        <extracomment>%1 is a whole sentence that states the goal.</extracomment>
        <translation>%1 설정 하나가 잘못되었습니다. 고쳐 보세요.</translation>
    </message>
    <message>
        <source>Stencil values are whole numbers from 0 to 255.</source>
        <translation>스텐실 값은 0부터 255까지의 정수입니다.</translation>
    </message>
    <message>
        <source>Depths run from 0 to 1. Three decimals are enough.</source>
        <translation>깊이는 0부터 1까지입니다. 소수 셋째 자리까지면 충분합니다.</translation>
    </message>
    <message>
        <source>Give each channel as a whole number.</source>
        <translation>각 채널을 정수로 답하세요.</translation>
    </message>
    <message>
        <source>Give each channel as it is stored, on a scale where 1 is full strength. Two decimals are enough.</source>
        <translation>최대 세기를 1로 놓고, 각 채널을 저장된 그대로 답하세요. 소수 둘째 자리까지면 충분합니다.</translation>
    </message>
    <message>
        <source>Give each channel as it is stored, on a scale where 255 is full strength. Whole numbers are enough.</source>
        <translation>최대 세기를 255로 놓고, 각 채널을 저장된 그대로 답하세요. 정수면 충분합니다.</translation>
    </message>
</context>
<context>
    <name>QuestionBar</name>
    <message>
        <source>Topics</source>
        <translation>주제</translation>
    </message>
    <message>
        <source>%1 · back to an earlier slip</source>
        <extracomment>%1 is a topic and a level. The question gives another chance at a mistake.</extracomment>
        <translation>%1 · 지난 실수 다시 풀기</translation>
    </message>
    <message>
        <source>Copy this question&apos;s code</source>
        <translation>이 문제의 코드 복사</translation>
    </message>
    <message>
        <source>Enter a code</source>
        <extracomment>A question&apos;s code, not program code.</extracomment>
        <translation>코드 입력</translation>
    </message>
</context>
<context>
    <name>QuestionCodeSheet</name>
    <message>
        <source>Open a question by its code</source>
        <translation>코드로 문제 열기</translation>
    </message>
    <message>
        <source>A code gives the same question on every computer, so you can work on it with a friend or a teacher.</source>
        <translation>코드가 같으면 어느 컴퓨터에서나 같은 문제가 나오므로, 친구나 선생님과 함께 풀 수 있습니다.</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>취소</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>열기</translation>
    </message>
</context>
<context>
    <name>QuizNames</name>
    <message>
        <source>on</source>
        <extracomment>A switch in a table of settings.</extracomment>
        <translation>켜짐</translation>
    </message>
    <message>
        <source>off</source>
        <translation>꺼짐</translation>
    </message>
    <message>
        <source>none</source>
        <extracomment>A write mask with no channel in it.</extracomment>
        <translation>없음</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>깊이</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>스텐실</translation>
    </message>
    <message>
        <source>Blending</source>
        <translation>블렌딩</translation>
    </message>
    <message>
        <source>Transparency</source>
        <translation>투명 처리</translation>
    </message>
    <message>
        <source>Alpha channel</source>
        <translation>알파 채널</translation>
    </message>
    <message>
        <source>Formats</source>
        <translation>포맷</translation>
    </message>
    <message>
        <source>Multisampling</source>
        <translation>멀티샘플링</translation>
    </message>
    <message>
        <source>Several targets</source>
        <translation>여러 타겟</translation>
    </message>
    <message>
        <source>Take the fragments in turn. Put the fragment&apos;s depth on the left of the comparison and the stored depth on the right. A fragment that passes stores its colour, and its depth too if both the test and the write are on.</source>
        <translation>프래그먼트를 차례로 처리하세요. 비교식의 왼쪽에는 프래그먼트의 깊이를, 오른쪽에는 저장된 깊이를 놓습니다. 통과한 프래그먼트는 색상을 저장하고, 테스트와 쓰기가 모두 켜져 있으면 깊이도 저장합니다.</translation>
    </message>
    <message>
        <source>Compare the reference, on the left, with the stored value, both through the read mask. Then exactly one operation runs: for a stencil fail, a depth fail or a pass. Only the bits in the write mask change.</source>
        <translation>참조값과 저장된 값 모두에 읽기 마스크를 적용하고, 참조값을 왼쪽에 놓고 비교하세요. 그런 다음 스텐실 실패, 깊이 실패, 통과의 세 연산 중 정확히 하나가 실행됩니다. 쓰기 마스크에 포함된 비트만 바뀝니다.</translation>
    </message>
    <message>
        <source>Work one channel at a time. Multiply the fragment by the source factor and the stored colour by the destination factor, and combine the two with the operation. Taking the minimum or maximum uses no factors. A UNORM target clamps the result to between 0 and 1.</source>
        <translation>한 채널씩 계산하세요. 프래그먼트에는 소스 팩터를, 저장된 색상에는 대상 팩터를 곱한 뒤 연산으로 둘을 합칩니다. 최솟값이나 최댓값을 구할 때는 팩터를 쓰지 않습니다. UNORM 타겟은 결과를 0과 1 사이로 클램프합니다.</translation>
    </message>
    <message>
        <source>Take the fragments in the order in which they are drawn, and run the depth test first. Only a fragment that passes is blended, with whatever the pixel holds at that moment.</source>
        <translation>프래그먼트를 그리는 순서대로 처리하되, 깊이 테스트를 먼저 하세요. 통과한 프래그먼트만 그 순간 픽셀에 저장된 값과 블렌딩됩니다.</translation>
    </message>
    <message>
        <source>R, G and B use the colour&apos;s factors, and A uses the factors for alpha. A channel that is not in the write mask keeps its stored value.</source>
        <translation>R, G, B는 색상의 팩터를, A는 알파의 팩터를 씁니다. 쓰기 마스크에 없는 채널은 저장된 값을 유지합니다.</translation>
    </message>
    <message>
        <source>A UNORM target clamps the fragment to between 0 and 1 before the blend, and a float target does not. An sRGB target blends linear values, and encodes the result.</source>
        <translation>UNORM 타겟은 블렌딩 전에 프래그먼트를 0과 1 사이로 클램프하지만, 부동소수점 타겟은 클램프하지 않습니다. sRGB 타겟은 선형 값을 블렌딩한 뒤 결과를 인코딩합니다.</translation>
    </message>
    <message>
        <source>Treat each sample as a pixel of its own. A fragment reaches the samples that it covers and that the sample mask allows. Resolving takes the mean of all the samples.</source>
        <translation>각 샘플을 별개의 픽셀처럼 다루세요. 프래그먼트는 자신이 덮는 샘플 중 샘플 마스크가 허용하는 것에만 도달합니다. 리졸브는 모든 샘플의 평균을 구합니다.</translation>
    </message>
    <message>
        <source>Each target gets the shader output with its own number. It uses its own slot&apos;s settings only if IndependentBlendEnable is on; otherwise it uses all of slot 0&apos;s, write mask included.</source>
        <extracomment>Do not translate IndependentBlendEnable.</extracomment>
        <translation>각 타겟은 번호가 같은 셰이더 출력을 받습니다. IndependentBlendEnable이 켜져 있을 때만 자기 슬롯의 설정을 쓰고, 꺼져 있으면 쓰기 마스크까지 모두 슬롯 0의 설정을 씁니다.</translation>
    </message>
    <message>
        <source>Level %1</source>
        <extracomment>How hard a question is, from 1 to 3.</extracomment>
        <translation>난이도 %1</translation>
    </message>
    <message>
        <source>Final colour</source>
        <translation>최종 색상</translation>
    </message>
    <message>
        <source>Final depth</source>
        <translation>최종 깊이</translation>
    </message>
    <message>
        <source>Final stencil value</source>
        <translation>최종 스텐실 값</translation>
    </message>
    <message>
        <source>Which fragments survive</source>
        <translation>살아남는 프래그먼트</translation>
    </message>
    <message>
        <source>Put them in order</source>
        <translation>순서 맞추기</translation>
    </message>
    <message>
        <source>Fill in the grid</source>
        <translation>격자 채우기</translation>
    </message>
    <message>
        <source>Choose the state</source>
        <translation>상태 고르기</translation>
    </message>
    <message>
        <source>Mend the state</source>
        <translation>상태 고치기</translation>
    </message>
    <message>
        <source>%1, level %2: %3 (%4)</source>
        <extracomment>A question&apos;s title: its topic, its level from 1 to 3, its kind, and its code.</extracomment>
        <translation>%1, 난이도 %2: %3 (%4)</translation>
    </message>
    <message>
        <source>Depth test</source>
        <translation>깊이 테스트</translation>
    </message>
    <message>
        <source>Depth write</source>
        <translation>깊이 쓰기</translation>
    </message>
    <message>
        <source>Stencil test</source>
        <translation>스텐실 테스트</translation>
    </message>
    <message>
        <source>Stencil reference</source>
        <translation>스텐실 참조값</translation>
    </message>
    <message>
        <source>Stencil read mask</source>
        <translation>스텐실 읽기 마스크</translation>
    </message>
    <message>
        <source>Stencil write mask</source>
        <translation>스텐실 쓰기 마스크</translation>
    </message>
    <message>
        <source>On stencil fail</source>
        <extracomment>Names the stencil operation that runs when the stencil test fails.</extracomment>
        <translation>스텐실 실패 시</translation>
    </message>
    <message>
        <source>On depth fail</source>
        <extracomment>Names the stencil operation that runs when the depth test fails.</extracomment>
        <translation>깊이 실패 시</translation>
    </message>
    <message>
        <source>On pass</source>
        <extracomment>Names the stencil operation that runs when the tests pass.</extracomment>
        <translation>통과 시</translation>
    </message>
    <message>
        <source>Source factor</source>
        <translation>소스 팩터</translation>
    </message>
    <message>
        <source>Destination factor</source>
        <translation>대상 팩터</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>연산</translation>
    </message>
    <message>
        <source>Source factor for alpha</source>
        <translation>알파의 소스 팩터</translation>
    </message>
    <message>
        <source>Destination factor for alpha</source>
        <translation>알파의 대상 팩터</translation>
    </message>
    <message>
        <source>Operation for alpha</source>
        <translation>알파의 연산</translation>
    </message>
    <message>
        <source>Colour write mask</source>
        <translation>색상 쓰기 마스크</translation>
    </message>
    <message>
        <source>Sample mask</source>
        <translation>샘플 마스크</translation>
    </message>
    <message>
        <source>%1 in state %2</source>
        <extracomment>%1 is a setting, such as &quot;Depth test&quot;, and %2 a state&apos;s letter.</extracomment>
        <translation>상태 %2의 %1</translation>
    </message>
    <message>
        <source>Survives</source>
        <extracomment>Said of a fragment that passes every test.</extracomment>
        <translation>통과</translation>
    </message>
    <message>
        <source>Fails stencil</source>
        <extracomment>Said of a fragment that fails the stencil test. It goes on a small button.</extracomment>
        <translation>스텐실 실패</translation>
    </message>
    <message>
        <source>Fails depth</source>
        <extracomment>Said of a fragment that fails the depth test. It goes on a small button.</extracomment>
        <translation>깊이 실패</translation>
    </message>
    <message>
        <source>The scene has no such buffer to ask about.</source>
        <translation>문제로 낼 버퍼가 장면에 없습니다.</translation>
    </message>
    <message>
        <source>No fragment reaches the tests at this pixel. Follow another pixel.</source>
        <translation>이 픽셀에서는 테스트까지 오는 프래그먼트가 없습니다. 다른 픽셀을 추적하세요.</translation>
    </message>
    <message>
        <source>More than %1 fragments reach this pixel, which is too many to work by hand. Follow another pixel.</source>
        <translation>이 픽셀에 도달하는 프래그먼트가 %1개를 넘어 손으로 풀기에는 너무 많습니다. 다른 픽셀을 추적하세요.</translation>
    </message>
    <message>
        <source>This pixel&apos;s result depends on its samples, or on more decimals than a question shows. Follow another pixel.</source>
        <translation>이 픽셀의 결과는 샘플마다 다르거나, 문제에 표시되는 것보다 더 많은 소수 자릿수에 따라 달라집니다. 다른 픽셀을 추적하세요.</translation>
    </message>
</context>
<context>
    <name>ScenePopup</name>
    <message>
        <source>Scene and buffers</source>
        <translation>장면과 버퍼</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>제목</translation>
    </message>
</context>
<context>
    <name>SettingNumbers</name>
    <message>
        <source>Pick a colour</source>
        <translation>색상 선택</translation>
    </message>
    <message>
        <source>%1, bit %2</source>
        <translation>%1, 비트 %2</translation>
    </message>
</context>
<context>
    <name>SettingRow</name>
    <message>
        <source>Custom</source>
        <extracomment>A state that is none of the presets.</extracomment>
        <translation>사용자 지정</translation>
    </message>
</context>
<context>
    <name>Settings</name>
    <message>
        <source>x, y, width, height</source>
        <translation>x, y, 너비, 높이</translation>
    </message>
    <message>
        <source>Writes this target</source>
        <translation>이 타겟에 쓰기</translation>
    </message>
    <message>
        <source>This fragment only</source>
        <translation>이 프래그먼트만</translation>
    </message>
    <message>
        <source>Discard alpha below</source>
        <translation>알파 폐기 임계값</translation>
    </message>
    <message>
        <source>Depth from the shader</source>
        <translation>셰이더 출력 깊이</translation>
    </message>
    <message>
        <source>Coverage from the shader</source>
        <translation>셰이더 출력 커버리지</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>샘플</translation>
    </message>
    <message>
        <source>Sample mask</source>
        <translation>샘플 마스크</translation>
    </message>
    <message>
        <source>Alpha-to-coverage</source>
        <translation>알파 투 커버리지</translation>
    </message>
    <message>
        <source>Logic op</source>
        <translation>논리 연산</translation>
    </message>
    <message>
        <source>Use a logic op</source>
        <translation>논리 연산 사용</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>연산</translation>
    </message>
    <message>
        <source>The logic op is off.</source>
        <translation>논리 연산이 꺼져 있습니다.</translation>
    </message>
    <message>
        <source>Rasterizer</source>
        <translation>래스터라이저</translation>
    </message>
    <message>
        <source>Culling</source>
        <translation>컬링</translation>
    </message>
    <message>
        <source>Front is counter-clockwise</source>
        <translation>반시계 방향이 앞면</translation>
    </message>
    <message>
        <source>Scissor: left, top, right, bottom</source>
        <translation>시저: 왼쪽, 위, 오른쪽, 아래</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>깊이</translation>
    </message>
    <message>
        <source>Depth clipping</source>
        <translation>깊이 클리핑</translation>
    </message>
    <message>
        <source>Viewport min</source>
        <translation>뷰포트 최소</translation>
    </message>
    <message>
        <source>Viewport max</source>
        <translation>뷰포트 최대</translation>
    </message>
    <message>
        <source>Depth bias</source>
        <translation>깊이 바이어스</translation>
    </message>
    <message>
        <source>Slope bias</source>
        <translation>경사 바이어스</translation>
    </message>
    <message>
        <source>Bias clamp</source>
        <translation>바이어스 클램프</translation>
    </message>
    <message>
        <source>There is no bias to clamp.</source>
        <translation>클램프할 바이어스가 없습니다.</translation>
    </message>
    <message>
        <source>Depth bounds test</source>
        <translation>깊이 범위 테스트</translation>
    </message>
    <message>
        <source>Bounds</source>
        <translation>범위</translation>
    </message>
    <message>
        <source>The depth bounds test is off.</source>
        <translation>깊이 범위 테스트가 꺼져 있습니다.</translation>
    </message>
    <message>
        <source>The shader writes its own depth.</source>
        <translation>셰이더가 깊이를 직접 출력합니다.</translation>
    </message>
    <message>
        <source>Nothing bound</source>
        <translation>바인딩 안 함</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>크기</translation>
    </message>
    <message>
        <source>Target slots</source>
        <translation>타겟 슬롯</translation>
    </message>
    <message>
        <source>Colour</source>
        <translation>색상</translation>
    </message>
    <message>
        <source>Alpha</source>
        <translation>알파</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>시간</translation>
    </message>
    <message>
        <source>Near plane</source>
        <translation>근평면</translation>
    </message>
    <message>
        <source>Render target</source>
        <translation>렌더 타겟</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>포맷</translation>
    </message>
    <message>
        <source>Clear colour</source>
        <translation>지우기 색상</translation>
    </message>
    <message>
        <source>Depth and stencil buffer</source>
        <translation>깊이-스텐실 버퍼</translation>
    </message>
    <message>
        <source>Clear depth</source>
        <translation>깊이 지우기 값</translation>
    </message>
    <message>
        <source>Clear stencil</source>
        <translation>스텐실 지우기 값</translation>
    </message>
    <message>
        <source>Depth is read-only</source>
        <translation>깊이 읽기 전용</translation>
    </message>
    <message>
        <source>Stencil is read-only</source>
        <translation>스텐실 읽기 전용</translation>
    </message>
    <message>
        <source>No depth buffer is bound.</source>
        <translation>바인딩된 깊이 버퍼가 없습니다.</translation>
    </message>
    <message>
        <source>The depth test is off.</source>
        <translation>깊이 테스트가 꺼져 있습니다.</translation>
    </message>
    <message>
        <source>The stencil test is off.</source>
        <translation>스텐실 테스트가 꺼져 있습니다.</translation>
    </message>
    <message>
        <source>There is no stencil buffer.</source>
        <translation>스텐실 버퍼가 없습니다.</translation>
    </message>
    <message>
        <source>This face is culled.</source>
        <translation>이 면은 컬링됩니다.</translation>
    </message>
    <message>
        <source>Blending is off.</source>
        <translation>블렌딩이 꺼져 있습니다.</translation>
    </message>
    <message>
        <source>This operation ignores the factors.</source>
        <translation>이 연산은 팩터를 무시합니다.</translation>
    </message>
    <message>
        <source>Function</source>
        <translation>함수</translation>
    </message>
    <message>
        <source>Stencil fails</source>
        <translation>스텐실 실패</translation>
    </message>
    <message>
        <source>Depth fails</source>
        <translation>깊이 실패</translation>
    </message>
    <message>
        <source>Both pass</source>
        <translation>둘 다 통과</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>프리셋</translation>
    </message>
    <message>
        <source>Depth test</source>
        <translation>깊이 테스트</translation>
    </message>
    <message>
        <source>Depth write</source>
        <translation>깊이 쓰기</translation>
    </message>
    <message>
        <source>Stencil test</source>
        <translation>스텐실 테스트</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>참조값</translation>
    </message>
    <message>
        <source>Read mask</source>
        <translation>읽기 마스크</translation>
    </message>
    <message>
        <source>Write mask</source>
        <translation>쓰기 마스크</translation>
    </message>
    <message>
        <source>Front faces</source>
        <translation>앞면</translation>
    </message>
    <message>
        <source>Back faces</source>
        <translation>뒷면</translation>
    </message>
    <message>
        <source>Source ×</source>
        <extracomment>The factor that the source is multiplied by.</extracomment>
        <translation>소스 ×</translation>
    </message>
    <message>
        <source>Destination ×</source>
        <extracomment>The factor that the destination is multiplied by.</extracomment>
        <translation>대상 ×</translation>
    </message>
    <message>
        <source>Independent blending</source>
        <translation>독립 블렌딩</translation>
    </message>
    <message>
        <source>Blending</source>
        <translation>블렌딩</translation>
    </message>
    <message>
        <source>Blend constant</source>
        <translation>블렌드 상수</translation>
    </message>
    <message>
        <source>Second source</source>
        <translation>두 번째 색상</translation>
    </message>
    <message>
        <source>Facing</source>
        <translation>보이는 면</translation>
    </message>
    <message>
        <source>Front face</source>
        <translation>앞면</translation>
    </message>
    <message>
        <source>Back face</source>
        <translation>뒷면</translation>
    </message>
</context>
<context>
    <name>ShortcutSheet</name>
    <message>
        <source>Keyboard shortcuts</source>
        <translation>단축키</translation>
    </message>
    <message>
        <source>Stepping</source>
        <translation>단계 이동</translation>
    </message>
    <message>
        <source>Reveal, or step on</source>
        <translation>결과 공개 또는 다음 단계</translation>
    </message>
    <message>
        <source>Step back</source>
        <translation>이전 단계</translation>
    </message>
    <message>
        <source>First or last step</source>
        <translation>첫 단계, 마지막 단계</translation>
    </message>
    <message>
        <source>Play or pause</source>
        <translation>재생, 일시 정지</translation>
    </message>
    <message>
        <source>Hide or show results</source>
        <translation>결과 숨기기, 보이기</translation>
    </message>
    <message>
        <source>Start or stop presenting</source>
        <translation>발표 시작, 끝내기</translation>
    </message>
    <message>
        <source>In the frame</source>
        <translation>프레임에서</translation>
    </message>
    <message>
        <source>Follow the next pixel</source>
        <translation>옆 픽셀 추적</translation>
    </message>
    <message>
        <source>Move the fragment, or orbit</source>
        <translation>프래그먼트 이동 또는 카메라 회전</translation>
    </message>
    <message>
        <source>Resize the fragment, or move the camera in and out</source>
        <translation>프래그먼트 크기 조절 또는 카메라 앞뒤 이동</translation>
    </message>
    <message>
        <source>Zoom in, zoom out, show all</source>
        <translation>확대, 축소, 전체 보기</translation>
    </message>
    <message>
        <source>Paint or add at the pixel</source>
        <translation>픽셀에 칠하기 또는 추가</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>휠</translation>
    </message>
    <message>
        <source>Zoom; with Ctrl, move the camera</source>
        <translation>확대·축소, Ctrl을 누르면 카메라 이동</translation>
    </message>
    <message>
        <source>Right drag</source>
        <translation>오른쪽 드래그</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>화면 이동</translation>
    </message>
    <message>
        <source>In the list of fragments</source>
        <translation>프래그먼트 목록에서</translation>
    </message>
    <message>
        <source>Select</source>
        <translation>선택</translation>
    </message>
    <message>
        <source>Draw earlier or later</source>
        <translation>더 먼저, 더 나중에 그리기</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>이름 바꾸기</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>복제</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>삭제</translation>
    </message>
    <message>
        <source>Everywhere</source>
        <translation>어디서나</translation>
    </message>
    <message>
        <source>Next or previous control</source>
        <translation>다음, 이전 컨트롤</translation>
    </message>
    <message>
        <source>Go to a page</source>
        <translation>페이지 이동</translation>
    </message>
    <message>
        <source>Large or small frame</source>
        <translation>프레임 크게, 작게</translation>
    </message>
    <message>
        <source>Undo, redo</source>
        <translation>실행 취소, 다시 실행</translation>
    </message>
    <message>
        <source>New, open, save</source>
        <translation>새로 만들기, 열기, 저장</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>In Practice: check, or go on</source>
        <translation>연습에서: 확인 또는 다음 문제</translation>
    </message>
    <message>
        <source>Save under another name</source>
        <translation>다른 이름으로 저장</translation>
    </message>
    <message>
        <source>Worksheets and Moodle questions</source>
        <translation>학습지와 Moodle 문제</translation>
    </message>
    <message>
        <source>Theme, text size and names</source>
        <translation>테마, 글자 크기, 명칭</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>종료</translation>
    </message>
    <message>
        <source>Presenting</source>
        <translation>발표 중</translation>
    </message>
    <message>
        <source>Present the lecture</source>
        <translation>수업 발표하기</translation>
    </message>
</context>
<context>
    <name>SidePane</name>
    <message>
        <source>%1 at depth %2</source>
        <translation>%1, 깊이 %2</translation>
    </message>
</context>
<context>
    <name>SidePanel</name>
    <message>
        <source>The pixel&apos;s samples</source>
        <translation>픽셀의 샘플</translation>
    </message>
    <message>
        <source>Seen from the side</source>
        <translation>옆에서 본 모습</translation>
    </message>
    <message>
        <source>drag a pane to move it</source>
        <translation>판을 드래그해 이동</translation>
    </message>
    <message>
        <source>Samples</source>
        <extracomment>&quot;Side&quot; is the view from the side.</extracomment>
        <translation>샘플</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>측면</translation>
    </message>
</context>
<context>
    <name>Slips</name>
    <message>
        <source>You probably stored the depth of %1, %2, because it passed the test. Writing is a separate switch, and it is off: the buffer keeps %3.</source>
        <extracomment>%1 is a fragment&apos;s name, such as f2. %2 and %3 are depths.</extracomment>
        <translation>%1 프래그먼트가 테스트를 통과해서 그 깊이 %2 값을 저장한 것 같습니다. 쓰기는 별도의 스위치이고 지금은 꺼져 있으므로, 버퍼의 값은 그대로 %3입니다.</translation>
    </message>
    <message>
        <source>You probably let %1 through because its depth write is off. The test is a separate switch, and it is on: %2 against the stored %3 fails %4.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %3 are depths, and %4 is a function such as LESS.</extracomment>
        <translation>깊이 쓰기가 꺼져 있어서 %1 프래그먼트를 통과시킨 것 같습니다. 테스트는 별도의 스위치이고 지금은 켜져 있습니다. 깊이 %2 값은 저장된 %3 값과의 %4 비교에 실패합니다.</translation>
    </message>
    <message>
        <source>You probably stored the depth of %1, %2. Its depth test is off, and that stops the write too, whatever the write switch says: the buffer keeps %3.</source>
        <extracomment>%1 is a fragment&apos;s name. %2 and %3 are depths.</extracomment>
        <translation>%1의 깊이 %2 값을 저장한 것 같습니다. 깊이 테스트가 꺼져 있으면 쓰기 스위치와 상관없이 쓰기도 멈추므로, 버퍼의 값은 그대로 %3입니다.</translation>
    </message>
    <message>
        <source>You probably sorted the fragments by depth. The depth buffer does not sort: %1, at depth %2, takes its turn in the order of drawing and meets whatever is stored by then.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 its depth.</extracomment>
        <translation>프래그먼트를 깊이순으로 정렬한 것 같습니다. 깊이 버퍼는 정렬하지 않습니다. 깊이가 %2인 %1도 그리는 순서대로 자기 차례에 와서, 그때 저장되어 있는 값과 만납니다.</translation>
    </message>
    <message>
        <source>You probably blended %1 in. Its depth, %2, fails %4 against the stored %3, and a fragment that fails never reaches the blender. Alpha plays no part in the test.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %3 are depths, and %4 is a function such as LESS.</extracomment>
        <translation>%1 프래그먼트도 블렌딩한 것 같습니다. 그 깊이 %2 값은 저장된 %3 값과의 %4 비교에 실패하고, 실패한 프래그먼트는 블렌딩까지 가지 못합니다. 알파는 테스트와 무관합니다.</translation>
    </message>
    <message>
        <source>You probably let %1 pass on a tie. Its depth and the stored depth are both %2, and %3 is strict: equal depths fail.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 a depth, and %3 a function such as LESS.</extracomment>
        <translation>깊이가 같은데 %1 프래그먼트를 통과시킨 것 같습니다. 그 깊이와 저장된 깊이는 모두 %2인데, %3 함수에는 등호가 없으므로 같으면 실패합니다.</translation>
    </message>
    <message>
        <source>You probably let only a smaller depth win. The function decides, and %1 uses %4: its %2 passes against the stored %3.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %3 are depths, and %4 is a function such as GREATER.</extracomment>
        <translation>작은 깊이만 이긴다고 본 것 같습니다. 결과는 함수가 정하며, %1의 함수는 %4입니다. 깊이 %2 값은 저장된 %3 값과의 비교를 통과합니다.</translation>
    </message>
    <message>
        <source>You probably let the smaller depth win. The function decides, and %1 uses %4: its %2 fails against the stored %3.</source>
        <translation>작은 깊이가 이긴다고 본 것 같습니다. 결과는 함수가 정하며, %1의 함수는 %4입니다. 깊이 %2 값은 저장된 %3 값과의 비교에 실패합니다.</translation>
    </message>
    <message>
        <source>You probably skipped %1 because its alpha is 0. The depth test never looks at alpha: the fragment passes and stores its depth, %2, seen or not.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 its depth.</extracomment>
        <translation>알파가 0이어서 %1 프래그먼트를 건너뛴 것 같습니다. 깊이 테스트는 알파를 보지 않습니다. 이 프래그먼트는 보이든 안 보이든 통과해서 깊이 %2 값을 저장합니다.</translation>
    </message>
    <message>
        <source>You probably skipped %1 because its alpha is 0. Alpha is only a number for the blend factors to use: the fragment is tested and written like any other.</source>
        <extracomment>%1 is a fragment&apos;s name.</extracomment>
        <translation>알파가 0이어서 %1 프래그먼트를 건너뛴 것 같습니다. 알파는 블렌드 팩터가 쓰는 숫자일 뿐입니다. 이 프래그먼트도 다른 것과 똑같이 테스트를 거쳐 기록됩니다.</translation>
    </message>
    <message>
        <source>You probably put the stored stencil value on the left, as in %4 %3 %2. The reference goes on the left, so the test for %1 is %2 %3 %4.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %4 are numbers, and %3 is a sign such as &lt;.</extracomment>
        <translation>%4 %3 %2처럼 저장된 스텐실 값을 왼쪽에 놓은 것 같습니다. 왼쪽에는 참조값이 오므로 %1의 테스트는 %2 %3 %4입니다.</translation>
    </message>
    <message>
        <source>You probably left the stencil value alone because %1 is rejected. A rejected fragment still runs a stencil operation: here %2 turns %3 into %4.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 an operation such as INCR, and %3 and %4 are numbers.</extracomment>
        <translation>%1 프래그먼트가 탈락해서 스텐실 값을 그대로 둔 것 같습니다. 탈락한 프래그먼트도 스텐실 연산을 실행합니다. 여기서는 %2 연산으로 값이 바뀝니다(%3 → %4).</translation>
    </message>
    <message>
        <source>You probably compared the whole values, %3 and %4. The read mask %2 is applied to both first, so the test for %1 compares %5 with %6.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 a mask such as 0x0F. The rest are numbers.</extracomment>
        <translation>%3, %4 두 값을 통째로 비교한 것 같습니다. 먼저 양쪽에 읽기 마스크 %2 값을 적용하므로, %1의 테스트가 비교하는 값은 %5, %6입니다.</translation>
    </message>
    <message>
        <source>You probably stored %4, the whole result of %3 for %1. Only the bits in the write mask %2 may change, so the buffer goes from %5 to %6.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 a mask such as 0x0F, and %3 an operation such as REPLACE.</extracomment>
        <translation>%1의 %3 연산 결과인 %4 전체를 저장한 것 같습니다. 쓰기 마스크(%2)에 포함된 비트만 바뀔 수 있으므로, 버퍼의 변화는 %5 → %6입니다.</translation>
    </message>
    <message>
        <source>You probably wrote every channel of %1. Its write mask leaves out %2, and what is left out keeps its stored value.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 a list of channels such as &quot;G, B&quot;.</extracomment>
        <translation>%1의 모든 채널을 기록한 것 같습니다. 쓰기 마스크에 %2 채널이 빠져 있고, 빠진 채널은 저장된 값을 유지합니다.</translation>
    </message>
    <message>
        <source>You probably wrote %1 to every sample that it covers. Its sample mask is %2, and a sample whose bit is 0 keeps what it holds.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 a mask such as 0101.</extracomment>
        <translation>%1 프래그먼트가 덮는 모든 샘플에 기록한 것 같습니다. 샘플 마스크는 %2이고, 비트가 0인 샘플은 원래 값을 유지합니다.</translation>
    </message>
    <message>
        <source>You probably stopped at %3. %2 wraps round, so %1 turns %3 into %4. The operation that stops at the end of the range is %5.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %5 are operations, and %3 and %4 are numbers.</extracomment>
        <translation>%3에서 멈춘 것 같습니다. %2 연산은 순환하므로 %1 프래그먼트가 값을 바꿉니다(%3 → %4). 범위 끝에서 멈추는 연산은 %5입니다.</translation>
    </message>
    <message>
        <source>You probably swapped source and destination. The source is the incoming %1, %2, and takes %3. The destination is the stored %4, and takes %5.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %4 are colours, and %3 and %5 are blend factors.</extracomment>
        <translation>소스와 대상을 뒤바꾼 것 같습니다. 소스는 새로 들어오는 %1의 색상 %2이고, 팩터는 %3입니다. 대상은 저장된 색상 %4이고, 팩터는 %5입니다.</translation>
    </message>
    <message>
        <source>You probably subtracted the wrong way round. %2 is source minus destination: start from the term for %1, %3, and take away the term for the stored %4.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 the operation&apos;s name, and %3 and %4 are colours.</extracomment>
        <translation>빼는 방향이 반대인 것 같습니다. %2 연산은 소스에서 대상을 뺍니다. %1의 색상 %3 쪽 항에서 저장된 색상 %4 쪽 항을 빼세요.</translation>
    </message>
    <message>
        <source>You probably subtracted the wrong way round. %2 is destination minus source: start from the term for the stored %4, and take away the term for %1, %3.</source>
        <translation>빼는 방향이 반대인 것 같습니다. %2 연산은 대상에서 소스를 뺍니다. 저장된 색상 %4 쪽 항에서 %1의 색상 %3 쪽 항을 빼세요.</translation>
    </message>
    <message>
        <source>You probably multiplied by the blend factors first. %2 ignores them: it compares %1, %3, with the stored %4, channel by channel.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 is MIN or MAX, and %3 and %4 are colours.</extracomment>
        <translation>블렌드 팩터를 먼저 곱한 것 같습니다. %2 연산은 팩터를 무시하고, %1의 색상 %3 값과 저장된 %4 값을 채널별로 비교합니다.</translation>
    </message>
    <message>
        <source>You probably blended alpha with the colour&apos;s equation. Alpha has its own: %2, %3, %4. For %1 that gives an alpha of %5.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 and %3 are blend factors, %4 an operation, %5 a number.</extracomment>
        <translation>알파를 색상의 방정식으로 블렌딩한 것 같습니다. 알파에는 방정식이 따로 있습니다: %2, %3, %4. 이것으로 %1의 결과를 구하면 알파는 %5입니다.</translation>
    </message>
    <message>
        <source>You probably multiplied the colour of %1 by its alpha, %2. It is premultiplied already, which is why its factor is %3: %4 goes in as it is.</source>
        <extracomment>%1 is a fragment&apos;s name, %2 a number, %3 the factor ONE, and %4 a colour.</extracomment>
        <translation>%1의 색상에 알파 %2 값을 곱한 것 같습니다. 이 색상에는 알파가 미리 곱해져 있고, 그래서 팩터가 %3입니다. %4 값이 그대로 들어갑니다.</translation>
    </message>
    <message>
        <source>You probably stored the linear result as it is. An sRGB target encodes it first: after %1, the linear %2 is stored as %3.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 and %3 are colours.</extracomment>
        <translation>선형 결과를 그대로 저장한 것 같습니다. sRGB 타겟은 먼저 인코딩합니다. %1 처리 후의 선형 값은 %2이고, 저장되는 값은 %3입니다.</translation>
    </message>
    <message>
        <source>You probably blended %1 as the shader wrote it, %2. This target&apos;s format clamps the inputs before the blend, so the source is %3.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 and %3 are colours.</extracomment>
        <translation>%1 프래그먼트를 셰이더가 출력한 %2 그대로 블렌딩한 것 같습니다. 이 타겟의 포맷은 블렌딩 전에 입력을 클램프하므로 소스는 %3입니다.</translation>
    </message>
    <message>
        <source>You probably blended %1 with the state of slot %2. IndependentBlendEnable is off, so the state of slot 0 governs every target.</source>
        <extracomment>%1 is a fragment&apos;s name, and %2 a slot&apos;s number. Do not translate IndependentBlendEnable.</extracomment>
        <translation>%1 프래그먼트를 슬롯 %2의 상태로 블렌딩한 것 같습니다. IndependentBlendEnable이 꺼져 있으므로 슬롯 0의 상태가 모든 타겟에 적용됩니다.</translation>
    </message>
    <message>
        <source>Depth test and depth write are two switches</source>
        <translation>깊이 테스트와 깊이 쓰기는 별개의 스위치입니다</translation>
    </message>
    <message>
        <source>With the depth test off, no depth is written</source>
        <translation>깊이 테스트를 끄면 깊이도 기록되지 않습니다</translation>
    </message>
    <message>
        <source>The depth buffer does not sort</source>
        <translation>깊이 버퍼는 정렬하지 않습니다</translation>
    </message>
    <message>
        <source>A hidden fragment does not blend</source>
        <translation>가려진 프래그먼트는 블렌딩되지 않습니다</translation>
    </message>
    <message>
        <source>The depth function decides, ties included</source>
        <translation>깊이가 같을 때도 결과는 깊이 함수가 정합니다</translation>
    </message>
    <message>
        <source>A fragment with alpha 0 still counts</source>
        <translation>알파가 0인 프래그먼트도 처리됩니다</translation>
    </message>
    <message>
        <source>The stencil reference goes on the left</source>
        <translation>스텐실 참조값은 왼쪽에 옵니다</translation>
    </message>
    <message>
        <source>A rejected fragment can change the stencil value</source>
        <translation>탈락한 프래그먼트도 스텐실 값을 바꿀 수 있습니다</translation>
    </message>
    <message>
        <source>Masks choose which bits take part</source>
        <translation>어느 비트가 관여할지는 마스크가 정합니다</translation>
    </message>
    <message>
        <source>%1 wraps round</source>
        <extracomment>%1 is the stencil operation INCR.</extracomment>
        <translation>%1 연산은 순환합니다</translation>
    </message>
    <message>
        <source>The source is incoming, the destination stored</source>
        <translation>소스는 들어오는 값, 대상은 저장된 값입니다</translation>
    </message>
    <message>
        <source>%1 is source minus destination</source>
        <extracomment>%1 is the blend operation SUBTRACT.</extracomment>
        <translation>%1 연산은 소스에서 대상을 뺍니다</translation>
    </message>
    <message>
        <source>%1 and %2 ignore the factors</source>
        <extracomment>%1 and %2 are the blend operations MIN and MAX.</extracomment>
        <translation>%1, %2 연산은 팩터를 무시합니다</translation>
    </message>
    <message>
        <source>Alpha has its own equation</source>
        <translation>알파에는 방정식이 따로 있습니다</translation>
    </message>
    <message>
        <source>Premultiplied colour is not multiplied again</source>
        <translation>알파를 미리 곱한 색상에는 다시 곱하지 않습니다</translation>
    </message>
    <message>
        <source>An sRGB target encodes after blending</source>
        <translation>sRGB 타겟은 블렌딩한 뒤에 인코딩합니다</translation>
    </message>
    <message>
        <source>Inputs are clamped before the blend</source>
        <translation>입력은 블렌딩 전에 클램프됩니다</translation>
    </message>
    <message>
        <source>By default, all targets blend like slot 0</source>
        <translation>기본적으로 모든 타겟은 슬롯 0처럼 블렌딩합니다</translation>
    </message>
    <message>
        <source>Look again at this rule: %1.</source>
        <extracomment>%1 is a rule, such as &quot;Alpha has its own equation&quot;.</extracomment>
        <translation>이 규칙을 다시 살펴보세요: %1.</translation>
    </message>
    <message>
        <source>%1 That slip leads to your %2 instead of %3.</source>
        <extracomment>%1 is one or two whole sentences on a student&apos;s slip. %2 and %3 are answers.</extracomment>
        <translation>%1 그 실수 때문에 %3 대신 %2 같은 답이 나옵니다.</translation>
    </message>
</context>
<context>
    <name>SlotChoice</name>
    <message>
        <source>The target to follow</source>
        <translation>추적할 타겟</translation>
    </message>
    <message>
        <source>Target %1</source>
        <translation>타겟 %1</translation>
    </message>
</context>
<context>
    <name>StateMenu</name>
    <message>
        <source>Use “%1”</source>
        <translation>“%1” 사용</translation>
    </message>
    <message>
        <source>Split off for this fragment</source>
        <translation>이 프래그먼트만 분리</translation>
    </message>
    <message>
        <source>Share with all fragments</source>
        <translation>모든 프래그먼트와 공유</translation>
    </message>
    <message>
        <source>Rename the state…</source>
        <translation>상태 이름 바꾸기…</translation>
    </message>
</context>
<context>
    <name>StatePanel</name>
    <message>
        <source>The state&apos;s name</source>
        <translation>상태 이름</translation>
    </message>
    <message>
        <source>Each fragment is drawn with a state: its depth test, stencil test and blending. You set them here.</source>
        <translation>프래그먼트마다 깊이 테스트, 스텐실 테스트, 블렌딩을 정하는 상태가 있습니다. 여기서 설정합니다.</translation>
    </message>
    <message>
        <source>Depth</source>
        <extracomment>The tabs of a state. &quot;Code&quot; is program code.</extracomment>
        <translation>깊이</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>스텐실</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>블렌드</translation>
    </message>
    <message>
        <source>More</source>
        <translation>기타</translation>
    </message>
    <message>
        <source>Code</source>
        <translation>코드</translation>
    </message>
    <message>
        <source>Try every pair of factors…</source>
        <translation>모든 팩터 조합 보기…</translation>
    </message>
</context>
<context>
    <name>StateTable</name>
    <message>
        <source>Setting</source>
        <translation>설정</translation>
    </message>
    <message>
        <source>Slot %1</source>
        <translation>슬롯 %1</translation>
    </message>
    <message>
        <source>State %1</source>
        <extracomment>%1 is a letter.</extracomment>
        <translation>상태 %1</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>값</translation>
    </message>
    <message>
        <source>The tests are set like this. In a sample mask, the digit on the right is sample 0.</source>
        <translation>테스트 설정은 다음과 같습니다. 샘플 마스크에서는 맨 오른쪽 자리가 샘플 0입니다.</translation>
    </message>
    <message>
        <source>The tests are set like this.</source>
        <translation>테스트 설정은 다음과 같습니다.</translation>
    </message>
    <message>
        <source>Blend constant</source>
        <translation>블렌드 상수</translation>
    </message>
    <message>
        <source>Logic operation</source>
        <translation>논리 연산</translation>
    </message>
    <message>
        <source>Blending is set like this.</source>
        <translation>블렌딩 설정은 다음과 같습니다.</translation>
    </message>
    <message>
        <source>Colour is written like this.</source>
        <translation>색상은 다음과 같이 기록됩니다.</translation>
    </message>
    <message>
        <source>The blend state describes each slot like this. IndependentBlendEnable is on.</source>
        <translation>블렌드 상태의 슬롯별 설정은 다음과 같습니다. IndependentBlendEnable은 켜져 있습니다.</translation>
    </message>
    <message>
        <source>The blend state describes each slot like this. IndependentBlendEnable has its default value, off.</source>
        <translation>블렌드 상태의 슬롯별 설정은 다음과 같습니다. IndependentBlendEnable은 기본값대로 꺼져 있습니다.</translation>
    </message>
</context>
<context>
    <name>StepCard</name>
    <message>
        <source>hex</source>
        <extracomment>Hexadecimal numbers.</extracomment>
        <translation>16진</translation>
    </message>
</context>
<context>
    <name>StepPicture</name>
    <message>
        <source>the whole target</source>
        <translation>타겟 전체</translation>
    </message>
    <message>
        <source>the pixel, enlarged</source>
        <translation>확대한 픽셀</translation>
    </message>
</context>
<context>
    <name>Stepper</name>
    <message>
        <source>Go to the start</source>
        <translation>처음으로</translation>
    </message>
    <message>
        <source>Back</source>
        <extracomment>One step back.</extracomment>
        <translation>뒤로</translation>
    </message>
    <message>
        <source>Reveal</source>
        <extracomment>&quot;Step&quot; is a verb: go one step on.</extracomment>
        <translation>공개</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>진행</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>멈춤</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>재생</translation>
    </message>
</context>
<context>
    <name>Steps</name>
    <message>
        <source>waiting</source>
        <translation>대기</translation>
    </message>
    <message>
        <source>Which numbers enter the blender?</source>
        <translation>블렌딩에는 어떤 값이 들어갈까요?</translation>
    </message>
    <message>
        <source>clamped</source>
        <translation>클램프 후</translation>
    </message>
    <message>
        <source>source</source>
        <translation>소스</translation>
    </message>
    <message>
        <source>second source</source>
        <translation>두 번째 색상</translation>
    </message>
    <message>
        <source>blend constant</source>
        <translation>블렌드 상수</translation>
    </message>
    <message>
        <source>stored</source>
        <translation>저장값</translation>
    </message>
    <message>
        <source>linear</source>
        <translation>선형</translation>
    </message>
    <message>
        <source>read as</source>
        <translation>읽은 값</translation>
    </message>
    <message>
        <source>The target stores sRGB, so its colour is decoded to linear light first.</source>
        <translation>타겟이 sRGB로 저장하므로, 먼저 그 색상을 선형 값으로 디코딩합니다.</translation>
    </message>
    <message>
        <source>The shader&apos;s output is linear already, and alpha is never encoded. 0 and 1 decode to themselves.</source>
        <translation>셰이더의 출력은 이미 선형이고, 알파는 인코딩하지 않습니다. 0과 1은 디코딩해도 그대로입니다.</translation>
    </message>
    <message>
        <source>The inputs are clamped to the target&apos;s range before they are blended.</source>
        <translation>입력은 블렌딩 전에 타겟의 범위로 클램프됩니다.</translation>
    </message>
    <message>
        <source>The target has no alpha channel, so its alpha reads as 1.</source>
        <translation>타겟에 알파 채널이 없으므로 알파는 1로 읽힙니다.</translation>
    </message>
    <message>
        <source>Each channel keeps the smaller of %1 and the pixel.</source>
        <translation>채널마다 %1의 값과 픽셀의 값 중 작은 쪽을 남깁니다.</translation>
    </message>
    <message>
        <source>Each channel keeps the larger of %1 and the pixel.</source>
        <translation>채널마다 %1의 값과 픽셀의 값 중 큰 쪽을 남깁니다.</translation>
    </message>
    <message>
        <source>The second output of %1 serves as a blend factor.</source>
        <translation>%1의 두 번째 출력이 블렌드 팩터로 쓰입니다.</translation>
    </message>
    <message>
        <source>%1 is opaque, so its colour takes the place of the pixel&apos;s.</source>
        <translation>%1의 색상은 불투명하므로 픽셀의 색상을 대체합니다.</translation>
    </message>
    <message>
        <source>%1 is half opaque, so half of it mixes with half of the pixel.</source>
        <translation>%1의 불투명도가 절반이므로 픽셀과 반반씩 섞입니다.</translation>
    </message>
    <message>
        <source>The new colour is %2 of %1 and %3 of the pixel.</source>
        <extracomment>%2 and %3 are percentages, with their signs.</extracomment>
        <translation>새 색상은 %1의 %2에 픽셀의 %3만큼을 더한 것입니다.</translation>
    </message>
    <message>
        <source>%1 is taken as it is, and its alpha dims only the pixel behind it.</source>
        <translation>%1의 색상은 그대로 쓰고, 알파는 뒤의 픽셀만 어둡게 합니다.</translation>
    </message>
    <message>
        <source>The light of %1 is added to the pixel.</source>
        <translation>%1의 빛이 픽셀에 더해집니다.</translation>
    </message>
    <message>
        <source>%1 multiplies the pixel, like a coloured filter.</source>
        <translation>%1의 색상이 색 필터처럼 픽셀에 곱해집니다.</translation>
    </message>
    <message>
        <source>%1 counts for nothing, and the pixel counts in full.</source>
        <translation>%1의 색상은 전혀 반영되지 않고 픽셀만 온전히 남습니다.</translation>
    </message>
    <message>
        <source>The pixel&apos;s share is subtracted from the share of %1.</source>
        <translation>%1의 몫에서 픽셀의 몫을 뺍니다.</translation>
    </message>
    <message>
        <source>The share of %1 is subtracted from the pixel&apos;s share.</source>
        <translation>픽셀의 몫에서 %1의 몫을 뺍니다.</translation>
    </message>
    <message>
        <source>%1 and the pixel are each multiplied by a factor, and then added.</source>
        <translation>%1의 값과 픽셀의 값에 각각 팩터를 곱해 더합니다.</translation>
    </message>
    <message>
        <source>What does blending %1 with the pixel give?</source>
        <translation>%1의 색상을 픽셀과 블렌딩하면 어떻게 될까요?</translation>
    </message>
    <message>
        <source>destination</source>
        <translation>대상</translation>
    </message>
    <message>
        <source>result</source>
        <translation>결과</translation>
    </message>
    <message>
        <source>factor</source>
        <translation>팩터</translation>
    </message>
    <message>
        <source>NaN spreads through every term, even one with a factor of 0. Both 0 × ∞ and ∞ − ∞ are NaN.</source>
        <translation>NaN은 팩터가 0인 항까지 포함해 모든 항으로 번집니다. 0 × ∞와 ∞ − ∞는 모두 NaN입니다.</translation>
    </message>
    <message>
        <source>%1 ignores both factors.</source>
        <translation>%1 연산은 두 팩터를 모두 무시합니다.</translation>
    </message>
    <message>
        <source>The second source is %1.</source>
        <translation>두 번째 색상은 %1입니다.</translation>
    </message>
    <message>
        <source>The blend constant is %1.</source>
        <translation>블렌드 상수는 %1입니다.</translation>
    </message>
    <message>
        <source>Alpha has its own equation: %1, %2, %3.</source>
        <translation>알파의 방정식은 따로 있습니다: %1, %2, %3.</translation>
    </message>
    <message>
        <source>%2 combines %1 with the pixel, one bit at a time.</source>
        <translation>%2 연산이 %1의 값과 픽셀을 비트 단위로 결합합니다.</translation>
    </message>
    <message>
        <source>Which bits does %1 give?</source>
        <translation>%1의 결과는 어떤 비트일까요?</translation>
    </message>
    <message>
        <source>What can a %1 target store of this?</source>
        <translation>%1 타겟은 이 값을 어떻게 저장할까요?</translation>
    </message>
    <message>
        <source>scaled</source>
        <translation>환산 후</translation>
    </message>
    <message>
        <source>rounded</source>
        <translation>반올림 후</translation>
    </message>
    <message>
        <source>An integer target drops the fraction, and stops at the ends of its range.</source>
        <translation>정수 타겟은 소수 부분을 버리고, 범위의 양 끝에서 멈춥니다.</translation>
    </message>
    <message>
        <source>A small float has few digits, so the value is rounded toward zero.</source>
        <translation>작은 부동소수점은 자릿수가 적어서 값을 0 쪽으로 버림합니다.</translation>
    </message>
    <message>
        <source>A value that is too large becomes the largest finite one, not infinity.</source>
        <translation>너무 큰 값은 무한대가 아니라 가장 큰 유한 값이 됩니다.</translation>
    </message>
    <message>
        <source>These floats have no sign, so a negative value is stored as 0.</source>
        <translation>이 부동소수점에는 부호가 없으므로 음수는 0으로 저장됩니다.</translation>
    </message>
    <message>
        <source>The linear colour is encoded as sRGB, and then rounded to a code.</source>
        <translation>선형 색상을 sRGB로 인코딩한 뒤 정수 코드로 반올림합니다.</translation>
    </message>
    <message>
        <source>The target cannot hold a value outside its range, so the colour is clamped.</source>
        <translation>타겟은 범위 밖의 값을 담을 수 없으므로 색상이 클램프됩니다.</translation>
    </message>
    <message>
        <source>A normalized target stores NaN as 0.</source>
        <translation>정규화 타겟은 NaN을 0으로 저장합니다.</translation>
    </message>
    <message>
        <source>The target stores whole codes, so each channel is rounded to the nearest.</source>
        <translation>타겟은 정수 코드를 저장하므로 각 채널을 가장 가까운 코드로 반올림합니다.</translation>
    </message>
    <message>
        <source>A tie rounds away from zero. Direct3D lets a GPU be slightly off, so it may land one code away.</source>
        <translation>정확히 중간이면 0에서 먼 쪽으로 반올림합니다. Direct3D는 약간의 오차를 허용하므로 GPU의 코드는 1만큼 다를 수 있습니다.</translation>
    </message>
    <message>
        <source>sample mask</source>
        <translation>샘플 마스크</translation>
    </message>
    <message>
        <source>from alpha %1</source>
        <translation>알파 %1 기준</translation>
    </message>
    <message>
        <source>alpha test</source>
        <translation>알파 테스트</translation>
    </message>
    <message>
        <source>covered</source>
        <translation>덮음</translation>
    </message>
    <message>
        <source>kept</source>
        <translation>남음</translation>
    </message>
    <message>
        <source>Does %1 reach this pixel?</source>
        <translation>%1 프래그먼트는 이 픽셀에 도달할까요?</translation>
    </message>
    <message>
        <source>Does %1 reach sample %2?</source>
        <translation>%1 프래그먼트는 샘플 %2에 도달할까요?</translation>
    </message>
    <message>
        <source>Direct3D rejects the state of %1, so it is not drawn.</source>
        <translation>Direct3D가 %1의 상태를 거부하므로 그려지지 않습니다.</translation>
    </message>
    <message>
        <source>Here %1 has z = %2, outside 0 to 1, so it is clipped away.</source>
        <translation>여기서 %1의 z 값은 %2입니다. 0~1 범위 밖이므로 클리핑됩니다.</translation>
    </message>
    <message>
        <source>With depth clipping off, it would be drawn at a clamped depth.</source>
        <translation>깊이 클리핑을 끄면 클램프된 깊이로 그려집니다.</translation>
    </message>
    <message>
        <source>%1 shows its back face, and back faces are culled.</source>
        <translation>%1의 뒷면이 보이는데, 뒷면은 컬링됩니다.</translation>
    </message>
    <message>
        <source>%1 shows its front face, and front faces are culled.</source>
        <translation>%1의 앞면이 보이는데, 앞면은 컬링됩니다.</translation>
    </message>
    <message>
        <source>In this state, a front face has its corners in counter-clockwise order.</source>
        <translation>이 상태에서는 정점이 반시계 방향으로 놓인 면이 앞면입니다.</translation>
    </message>
    <message>
        <source>In this state, a front face has its corners in clockwise order.</source>
        <translation>이 상태에서는 정점이 시계 방향으로 놓인 면이 앞면입니다.</translation>
    </message>
    <message>
        <source>This pixel is outside the scissor rectangle, so %1 is cut away here.</source>
        <translation>이 픽셀은 시저 사각형 밖이므로 %1 프래그먼트가 잘려 나갑니다.</translation>
    </message>
    <message>
        <source>%1 does not cover this pixel, so nothing happens here.</source>
        <translation>%1의 영역이 이 픽셀을 덮지 않아 아무 일도 일어나지 않습니다.</translation>
    </message>
    <message>
        <source>%1 covers part of the pixel, but not sample %2.</source>
        <translation>%1의 영역이 픽셀의 일부를 덮지만 %2번 샘플은 덮지 않습니다.</translation>
    </message>
    <message>
        <source>The alpha of %1 is below the threshold, so the shader discards it.</source>
        <translation>%1의 알파가 임계값 미만이므로 셰이더가 폐기합니다.</translation>
    </message>
    <message>
        <source>The sample mask takes this sample away from %1.</source>
        <translation>샘플 마스크가 %1에서 이 샘플을 제외합니다.</translation>
    </message>
    <message>
        <source>The alpha of %1 is too low to keep this sample.</source>
        <translation>%1의 알파가 너무 낮아 이 샘플이 남지 않습니다.</translation>
    </message>
    <message>
        <source>The shader&apos;s coverage mask takes this sample away from %1.</source>
        <translation>셰이더의 커버리지 마스크가 %1에서 이 샘플을 제외합니다.</translation>
    </message>
    <message>
        <source>A sample that is removed here changes nothing, not even the stencil value.</source>
        <translation>여기서 제외된 샘플은 아무것도, 스텐실 값조차 바꾸지 않습니다.</translation>
    </message>
    <message>
        <source>%1 covers the pixel&apos;s centre, so it sends a fragment.</source>
        <translation>%1의 영역이 픽셀의 중심을 덮으므로 프래그먼트가 생깁니다.</translation>
    </message>
    <message>
        <source>%1 reaches %2 of the %3 samples, and sample %4 is one of them.</source>
        <extracomment>%2 and %3 are counts of samples; %4 is one sample&apos;s number.</extracomment>
        <translation>%1 프래그먼트는 샘플 %3개 중 %2개에 도달하며, 샘플 %4도 그중 하나입니다.</translation>
    </message>
    <message>
        <source>The shader runs once for the pixel, but each sample is tested and blended on its own. Sample 0 is the rightmost bit.</source>
        <translation>셰이더는 픽셀당 한 번 실행되지만, 테스트와 블렌딩은 샘플마다 따로 합니다. 맨 오른쪽 비트가 샘플 0입니다.</translation>
    </message>
    <message>
        <source>colour</source>
        <translation>색상</translation>
    </message>
    <message>
        <source>depth</source>
        <translation>깊이</translation>
    </message>
    <message>
        <source>discard if</source>
        <translation>폐기 조건</translation>
    </message>
    <message>
        <source>More alpha keeps more samples. Which ones is up to the GPU&apos;s maker; here the lowest are kept.</source>
        <translation>알파가 클수록 샘플이 많이 남습니다. 어느 샘플인지는 GPU 제조사가 정하며, 여기서는 번호가 낮은 것부터 남깁니다.</translation>
    </message>
    <message>
        <source>%1 is false</source>
        <extracomment>%1 is a comparison, such as &quot;0.8 &lt; 0.6&quot;.</extracomment>
        <translation>%1 거짓</translation>
    </message>
    <message>
        <source>true</source>
        <translation>참</translation>
    </message>
    <message>
        <source>false</source>
        <translation>거짓</translation>
    </message>
    <message>
        <source>stays %1</source>
        <translation>%1 유지</translation>
    </message>
    <message>
        <source>Stencil fails</source>
        <translation>스텐실 실패</translation>
    </message>
    <message>
        <source>Depth fails</source>
        <translation>깊이 실패</translation>
    </message>
    <message>
        <source>Both pass</source>
        <translation>둘 다 통과</translation>
    </message>
    <message>
        <source>The stored depth is within the bounds, so %1 goes on.</source>
        <translation>저장된 깊이가 범위 안이므로 %1 프래그먼트는 계속 갑니다.</translation>
    </message>
    <message>
        <source>The stored depth is outside the bounds, so %1 stops here.</source>
        <translation>저장된 깊이가 범위 밖이므로 %1 프래그먼트는 여기서 멈춥니다.</translation>
    </message>
    <message>
        <source>Does %1 pass the depth bounds test?</source>
        <translation>%1 프래그먼트는 깊이 범위 테스트를 통과할까요?</translation>
    </message>
    <message>
        <source>lower bound</source>
        <translation>하한</translation>
    </message>
    <message>
        <source>stored depth</source>
        <translation>저장된 깊이</translation>
    </message>
    <message>
        <source>upper bound</source>
        <translation>상한</translation>
    </message>
    <message>
        <source>stored %1</source>
        <translation>저장값 %1</translation>
    </message>
    <message>
        <source>bounds</source>
        <translation>범위</translation>
    </message>
    <message>
        <source>This test looks only at the depth already stored. A sample that fails it gets no stencil operation.</source>
        <translation>이 테스트는 이미 저장된 깊이만 봅니다. 여기서 실패한 샘플에는 스텐실 연산이 실행되지 않습니다.</translation>
    </message>
    <message>
        <source>Does %1 pass the stencil test?</source>
        <translation>%1 프래그먼트는 스텐실 테스트를 통과할까요?</translation>
    </message>
    <message>
        <source>The stencil test lets every fragment through, so %1 goes on.</source>
        <translation>스텐실 테스트가 모든 프래그먼트를 통과시키므로 %1도 계속 갑니다.</translation>
    </message>
    <message>
        <source>The reference passes the test against the stored value, so %1 goes on.</source>
        <translation>참조값이 저장된 값과의 비교를 통과해 %1 프래그먼트는 계속 갑니다.</translation>
    </message>
    <message>
        <source>The reference fails the test against the stored value, so %1 stops here.</source>
        <translation>참조값이 저장된 값과의 비교에 실패해 %1 프래그먼트는 여기서 멈춥니다.</translation>
    </message>
    <message>
        <source>reference</source>
        <translation>참조값</translation>
    </message>
    <message>
        <source>read mask</source>
        <translation>읽기 마스크</translation>
    </message>
    <message>
        <source>This is a back face, so the back face&apos;s function and operations apply.</source>
        <translation>뒷면이므로 뒷면의 함수와 연산이 적용됩니다.</translation>
    </message>
    <message>
        <source>Which depth does %1 bring to the test?</source>
        <translation>테스트에 쓰일 %1의 깊이는 얼마일까요?</translation>
    </message>
    <message>
        <source>Before it is compared, the depth of %1 is rounded to what the buffer can hold.</source>
        <translation>비교하기 전에 %1의 깊이를 버퍼가 담을 수 있는 값으로 반올림합니다.</translation>
    </message>
    <message>
        <source>The shader of %1 writes its own depth, in place of the triangle&apos;s.</source>
        <translation>%1의 셰이더가 삼각형의 깊이를 대신할 깊이를 직접 출력합니다.</translation>
    </message>
    <message>
        <source>from the vertices</source>
        <translation>정점에서 구한 값</translation>
    </message>
    <message>
        <source>The viewport maps the depth of %1 into its own range.</source>
        <translation>뷰포트가 %1의 깊이를 뷰포트의 범위로 변환합니다.</translation>
    </message>
    <message>
        <source>viewport</source>
        <translation>뷰포트</translation>
    </message>
    <message>
        <source>The depth bias shifts %1 before the test.</source>
        <translation>테스트 전에 깊이 바이어스가 %1의 깊이를 옮깁니다.</translation>
    </message>
    <message>
        <source>bias</source>
        <translation>바이어스</translation>
    </message>
    <message>
        <source>The bias counts the smallest steps of the depth format, plus a share of the triangle&apos;s slope.</source>
        <translation>바이어스는 깊이 포맷의 최소 눈금 단위로 세며, 여기에 삼각형의 경사에 비례하는 값이 더해집니다.</translation>
    </message>
    <message>
        <source>The depth of %1 is outside the viewport&apos;s range, so it is clamped.</source>
        <translation>%1의 깊이가 뷰포트의 범위 밖이므로 클램프됩니다.</translation>
    </message>
    <message>
        <source>clamp</source>
        <translation>클램프</translation>
    </message>
    <message>
        <source>round to %1 bits</source>
        <translation>%1비트로 반올림</translation>
    </message>
    <message>
        <source>Does %1 pass the depth test?</source>
        <translation>%1 프래그먼트는 깊이 테스트를 통과할까요?</translation>
    </message>
    <message>
        <source>%1 ties with the stored depth, and a tie passes %2.</source>
        <translation>%1의 깊이가 저장된 깊이와 같고, %2에서는 같으면 통과합니다.</translation>
    </message>
    <message>
        <source>%1 ties with the stored depth, and a tie fails %2.</source>
        <translation>%1의 깊이가 저장된 깊이와 같고, %2에서는 같으면 실패합니다.</translation>
    </message>
    <message>
        <source>%1 is nearer than the stored depth, so it passes.</source>
        <translation>%1의 깊이가 저장된 깊이보다 가까우므로 통과합니다.</translation>
    </message>
    <message>
        <source>%1 lies behind the stored depth, so it is hidden.</source>
        <translation>%1 프래그먼트는 저장된 깊이보다 뒤에 있어 가려집니다.</translation>
    </message>
    <message>
        <source>Under %2, the depth of %1 passes.</source>
        <translation>%2에서는 %1의 깊이가 통과합니다.</translation>
    </message>
    <message>
        <source>Under %2, the depth of %1 fails, so it stops here.</source>
        <translation>%2에서는 %1의 깊이가 실패하므로 여기서 멈춥니다.</translation>
    </message>
    <message>
        <source>fragment&apos;s depth</source>
        <translation>프래그먼트 깊이</translation>
    </message>
    <message>
        <source>code %1</source>
        <translation>코드 %1</translation>
    </message>
    <message>
        <source>What does %1 leave in the stencil buffer?</source>
        <translation>%1 프래그먼트는 스텐실 버퍼에 무엇을 남길까요?</translation>
    </message>
    <message>
        <source>%1 passed both tests, so the stencil operation is %2.</source>
        <translation>두 테스트를 모두 통과했으므로 %1의 스텐실 연산은 %2입니다.</translation>
    </message>
    <message>
        <source>%1 failed the depth test, yet its stencil operation still runs: %2.</source>
        <translation>깊이 테스트에 실패했어도 %1의 스텐실 연산은 실행됩니다: %2.</translation>
    </message>
    <message>
        <source>%1 failed the stencil test, yet its stencil operation still runs: %2.</source>
        <translation>스텐실 테스트에 실패했어도 %1의 스텐실 연산은 실행됩니다: %2.</translation>
    </message>
    <message>
        <source>operation&apos;s result</source>
        <translation>연산 결과</translation>
    </message>
    <message>
        <source>write mask</source>
        <translation>쓰기 마스크</translation>
    </message>
    <message>
        <source>The stencil view is read-only, so nothing is written.</source>
        <translation>스텐실 뷰가 읽기 전용이므로 아무것도 기록되지 않습니다.</translation>
    </message>
    <message>
        <source>Only the bits set in the write mask take the new value. The others stay as they were.</source>
        <translation>쓰기 마스크에서 켜진 비트만 새 값을 받습니다. 나머지는 그대로입니다.</translation>
    </message>
    <message>
        <source>new value</source>
        <translation>새 값</translation>
    </message>
    <message>
        <source>stencil</source>
        <translation>스텐실</translation>
    </message>
    <message>
        <source>When all is drawn, pixel %1 holds these values.</source>
        <translation>모두 그린 뒤 픽셀 %1에 저장된 값입니다.</translation>
    </message>
    <message>
        <source>Before anything is drawn, pixel %1 holds these values.</source>
        <translation>아무것도 그리기 전에 픽셀 %1에 저장된 값입니다.</translation>
    </message>
    <message>
        <source>There is no fragment yet. Add one to see what happens to the pixel.</source>
        <translation>아직 프래그먼트가 없습니다. 하나 추가해서 픽셀이 어떻게 되는지 보세요.</translation>
    </message>
    <message>
        <source>Each fragment now meets the tests in turn, and may change these values.</source>
        <translation>이제 프래그먼트가 차례로 테스트를 거치며, 이 값들을 바꿀 수도 있습니다.</translation>
    </message>
    <message>
        <source>The shader has no output for target %1, so that target is left alone.</source>
        <translation>셰이더에 타겟 %1의 출력이 없으므로 그 타겟은 그대로 둡니다.</translation>
    </message>
    <message>
        <source>The write mask is empty, so the colour stays as it was.</source>
        <translation>쓰기 마스크가 비어 있으므로 색상은 그대로입니다.</translation>
    </message>
    <message>
        <source>The write mask lets only these channels change: %1.</source>
        <translation>쓰기 마스크 때문에 다음 채널만 바뀔 수 있습니다: %1.</translation>
    </message>
    <message>
        <source>No depth buffer is bound, so the depth and stencil tests count as passed.</source>
        <translation>바인딩된 깊이 버퍼가 없으므로 깊이 테스트와 스텐실 테스트는 통과한 것으로 칩니다.</translation>
    </message>
    <message>
        <source>The depth test is off, and that stops depth writes too.</source>
        <translation>깊이 테스트가 꺼져 있으므로 깊이 쓰기도 멈춥니다.</translation>
    </message>
    <message>
        <source>The depth view is read-only, so the stored depth stays.</source>
        <translation>깊이 뷰가 읽기 전용이므로 저장된 깊이는 그대로입니다.</translation>
    </message>
    <message>
        <source>Depth writes are off, so the stored depth stays.</source>
        <translation>깊이 쓰기가 꺼져 있으므로 저장된 깊이는 그대로입니다.</translation>
    </message>
    <message>
        <source>Blending is off, so alpha is only stored. It does not make the fragment see-through.</source>
        <translation>블렌딩이 꺼져 있으므로 알파는 저장만 됩니다. 프래그먼트가 비쳐 보이지는 않습니다.</translation>
    </message>
    <message>
        <source>Depth is written whatever the alpha is, so a see-through fragment can hide later ones.</source>
        <translation>깊이는 알파와 상관없이 기록되므로, 비쳐 보이는 프래그먼트도 나중에 오는 것을 가릴 수 있습니다.</translation>
    </message>
    <message>
        <source>What does the pixel hold after %1?</source>
        <translation>%1 처리 후 픽셀에는 무엇이 저장될까요?</translation>
    </message>
    <message>
        <source>%1 survived, so the pixel stores the new colour and its depth.</source>
        <translation>%1 프래그먼트가 살아남아 새 색상과 깊이가 저장됩니다.</translation>
    </message>
    <message>
        <source>%1 survived, so the pixel stores the new colour.</source>
        <translation>%1 프래그먼트가 살아남아 새 색상이 저장됩니다.</translation>
    </message>
    <message>
        <source>%1 survived, and stores its depth but no colour.</source>
        <translation>%1 프래그먼트가 살아남아 깊이는 저장하지만 색상은 저장하지 않습니다.</translation>
    </message>
    <message>
        <source>%1 survived, but stores neither colour nor depth.</source>
        <translation>%1 프래그먼트가 살아남았지만 색상도 깊이도 저장하지 않습니다.</translation>
    </message>
    <message>
        <source>before</source>
        <translation>이전</translation>
    </message>
    <message>
        <source>after</source>
        <translation>이후</translation>
    </message>
    <message>
        <source>target %1</source>
        <translation>타겟 %1</translation>
    </message>
    <message>
        <source>To be shown, the pixel is resolved: it becomes the mean of its %1 samples.</source>
        <translation>화면에 표시하려고 픽셀을 리졸브합니다. 샘플 %1개의 평균이 됩니다.</translation>
    </message>
    <message>
        <source>Which colour does the screen show for this pixel?</source>
        <translation>화면에서 이 픽셀은 어떤 색으로 보일까요?</translation>
    </message>
    <message>
        <source>The mean is taken in linear light, and then encoded again.</source>
        <translation>평균은 선형 값으로 구한 뒤 다시 인코딩합니다.</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>시작</translation>
    </message>
    <message>
        <source>Coverage</source>
        <translation>커버리지</translation>
    </message>
    <message>
        <source>Bounds</source>
        <extracomment>Short for the depth bounds test.</extracomment>
        <translation>범위</translation>
    </message>
    <message>
        <source>Stencil</source>
        <translation>스텐실</translation>
    </message>
    <message>
        <source>Depth value</source>
        <translation>깊이 값</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>깊이</translation>
    </message>
    <message>
        <source>Blend inputs</source>
        <translation>블렌드 입력</translation>
    </message>
    <message>
        <source>Blend</source>
        <translation>블렌드</translation>
    </message>
    <message>
        <source>Logic op</source>
        <translation>논리 연산</translation>
    </message>
    <message>
        <source>Convert</source>
        <translation>변환</translation>
    </message>
    <message>
        <source>Stencil operation</source>
        <translation>스텐실 연산</translation>
    </message>
    <message>
        <source>Write</source>
        <translation>쓰기</translation>
    </message>
    <message>
        <source>Resolve</source>
        <extracomment>Averaging a pixel&apos;s samples; not &quot;solve&quot;.</extracomment>
        <translation>리졸브</translation>
    </message>
    <message>
        <source>invalid</source>
        <translation>무효</translation>
    </message>
    <message>
        <source>misses</source>
        <extracomment>The fragment does not cover the pixel.</extracomment>
        <translation>벗어남</translation>
    </message>
    <message>
        <source>clipped</source>
        <translation>클리핑</translation>
    </message>
    <message>
        <source>culled</source>
        <translation>컬링</translation>
    </message>
    <message>
        <source>scissor</source>
        <translation>시저</translation>
    </message>
    <message>
        <source>masked</source>
        <translation>마스크</translation>
    </message>
    <message>
        <source>written</source>
        <translation>기록됨</translation>
    </message>
    <message>
        <source>outside the bounds</source>
        <translation>범위 밖</translation>
    </message>
    <message>
        <source>stencil: %1</source>
        <extracomment>%1 is a failed comparison, such as &quot;1 &gt; 2 is false&quot;.</extracomment>
        <translation>스텐실: %1</translation>
    </message>
    <message>
        <source>blended</source>
        <translation>블렌딩됨</translation>
    </message>
    <message>
        <source>invalid state</source>
        <translation>잘못된 상태</translation>
    </message>
    <message>
        <source>not covered</source>
        <translation>덮지 않음</translation>
    </message>
    <message>
        <source>outside the scissor</source>
        <translation>시저 밖</translation>
    </message>
    <message>
        <source>discarded</source>
        <translation>폐기됨</translation>
    </message>
    <message>
        <source>%1 of %2 samples</source>
        <translation>샘플 %1/%2개</translation>
    </message>
    <message>
        <source>stencil only</source>
        <translation>스텐실만</translation>
    </message>
    <message>
        <source>off</source>
        <extracomment>A stage that is switched off.</extracomment>
        <translation>꺼짐</translation>
    </message>
    <message>
        <source>not reached</source>
        <translation>도달 못 함</translation>
    </message>
    <message>
        <source>inside</source>
        <translation>범위 안</translation>
    </message>
    <message>
        <source>outside</source>
        <translation>범위 밖</translation>
    </message>
</context>
<context>
    <name>TopBar</name>
    <message>
        <source>Lessons</source>
        <extracomment>The app&apos;s pages. &quot;Practice&quot; is where a student answers questions.</extracomment>
        <translation>강의</translation>
    </message>
    <message>
        <source>Workbench</source>
        <translation>워크벤치</translation>
    </message>
    <message>
        <source>Practice</source>
        <translation>연습</translation>
    </message>
    <message>
        <source>Gallery</source>
        <translation>갤러리</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>실행 취소</translation>
    </message>
    <message>
        <source>Redo</source>
        <translation>다시 실행</translation>
    </message>
    <message>
        <source>Scene</source>
        <translation>장면</translation>
    </message>
    <message>
        <source>Size, samples, formats and clear values</source>
        <translation>크기, 샘플, 포맷, 지우기 값</translation>
    </message>
    <message>
        <source>Present</source>
        <extracomment>A verb: start presenter mode.</extracomment>
        <translation>발표</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>언어</translation>
    </message>
    <message>
        <source>Menu</source>
        <translation>메뉴</translation>
    </message>
</context>
<context>
    <name>TopicList</name>
    <message>
        <source>Guided</source>
        <extracomment>A way to practise, in which the app chooses the questions.</extracomment>
        <translation>맞춤 연습</translation>
    </message>
    <message>
        <source>Follows the course, and returns to what you get wrong</source>
        <translation>강의 순서를 따르며 틀린 내용을 다시 냅니다</translation>
    </message>
    <message>
        <source>Mixed</source>
        <extracomment>A way to practise: questions from all topics.</extracomment>
        <translation>종합 연습</translation>
    </message>
    <message>
        <source>Every topic, as in an exam</source>
        <translation>시험처럼 모든 주제에서 냅니다</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>난이도</translation>
    </message>
    <message>
        <source>Auto</source>
        <extracomment>The level of difficulty is chosen automatically.</extracomment>
        <translation>자동</translation>
    </message>
    <message>
        <source>Topics</source>
        <translation>주제</translation>
    </message>
    <message>
        <source>Slips to put right</source>
        <extracomment>Mistakes that the student has made and should practise again.</extracomment>
        <translation>바로잡을 실수</translation>
    </message>
    <message>
        <source>Reset progress</source>
        <translation>기록 초기화</translation>
    </message>
</context>
<context>
    <name>Welcome</name>
    <message>
        <source>Welcome. Below, four fragments become one pixel. Where would you like to begin?</source>
        <translation>환영합니다. 아래에서 프래그먼트 넷이 픽셀 하나가 됩니다. 어디서 시작할까요?</translation>
    </message>
    <message>
        <source>Start the first lesson</source>
        <translation>첫 강의 시작</translation>
    </message>
    <message>
        <source>Step through this practice</source>
        <extracomment>The lecture&apos;s exercise with four fragments, which the window is showing.</extracomment>
        <translation>이 예제 따라가기</translation>
    </message>
    <message>
        <source>See the gallery</source>
        <translation>갤러리 보기</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
</context>
<context>
    <name>WhatIf</name>
    <message>
        <source>Depth function</source>
        <translation>깊이 함수</translation>
    </message>
    <message>
        <source>Depth write</source>
        <translation>깊이 쓰기</translation>
    </message>
    <message>
        <source>Depth test</source>
        <translation>깊이 테스트</translation>
    </message>
    <message>
        <source>Stencil function</source>
        <translation>스텐실 함수</translation>
    </message>
    <message>
        <source>Stencil reference</source>
        <translation>스텐실 참조값</translation>
    </message>
    <message>
        <source>On pass</source>
        <translation>통과 시</translation>
    </message>
    <message>
        <source>On stencil fail</source>
        <translation>스텐실 실패 시</translation>
    </message>
    <message>
        <source>On depth fail</source>
        <translation>깊이 실패 시</translation>
    </message>
    <message>
        <source>Stencil test</source>
        <translation>스텐실 테스트</translation>
    </message>
    <message>
        <source>Source factor</source>
        <translation>소스 팩터</translation>
    </message>
    <message>
        <source>Destination factor</source>
        <translation>대상 팩터</translation>
    </message>
    <message>
        <source>Operation</source>
        <translation>연산</translation>
    </message>
    <message>
        <source>Blending</source>
        <translation>블렌딩</translation>
    </message>
</context>
<context>
    <name>WhatIfPanel</name>
    <message>
        <source>All draws (A)</source>
        <extracomment>A is a key.</extracomment>
        <translation>모든 드로우 (A)</translation>
    </message>
    <message>
        <source>There is no draw to change.</source>
        <translation>바꿀 드로우가 없습니다.</translation>
    </message>
    <message>
        <source>Changes all draws. ↑ ↓ pick a setting, and ← → or a digit its value. Moving on drops the change.</source>
        <translation>모든 드로우를 바꿉니다. ↑ ↓로 설정을, ← →나 숫자로 값을 고릅니다. 넘어가면 원래대로 돌아갑니다.</translation>
    </message>
    <message>
        <source>Changes only %1. ↑ ↓ pick a setting, and ← → or a digit its value. Moving on drops the change.</source>
        <extracomment>%1 is a draw&apos;s name.</extracomment>
        <translation>%1만 바꿉니다. ↑ ↓로 설정을, ← →나 숫자로 값을 고릅니다. 넘어가면 원래대로 돌아갑니다.</translation>
    </message>
</context>
<context>
    <name>Wording</name>
    <message>
        <source>draw %1</source>
        <extracomment>The name of a draw that has none. %1 is its number, from 1.</extracomment>
        <translation>드로우 %1</translation>
    </message>
    <message>
        <source>No blending</source>
        <translation>블렌딩 없음</translation>
    </message>
    <message>
        <source>Alpha blend</source>
        <translation>알파 블렌딩</translation>
    </message>
    <message>
        <source>Premultiplied alpha</source>
        <translation>미리 곱한 알파</translation>
    </message>
    <message>
        <source>Additive</source>
        <translation>가산</translation>
    </message>
    <message>
        <source>Multiply</source>
        <translation>곱하기</translation>
    </message>
    <message>
        <source>Screen</source>
        <extracomment>The blend mode that image editors call Screen.</extracomment>
        <translation>스크린</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>빼기</translation>
    </message>
    <message>
        <source>Darken</source>
        <translation>어둡게</translation>
    </message>
    <message>
        <source>Lighten</source>
        <translation>밝게</translation>
    </message>
    <message>
        <source>Keep destination</source>
        <translation>대상 유지</translation>
    </message>
    <message>
        <source>Test and write</source>
        <translation>테스트와 쓰기</translation>
    </message>
    <message>
        <source>Test only</source>
        <translation>테스트만</translation>
    </message>
    <message>
        <source>Always write</source>
        <translation>항상 쓰기</translation>
    </message>
    <message>
        <source>Larger wins</source>
        <translation>큰 값 우선</translation>
    </message>
    <message>
        <source>No depth test</source>
        <translation>깊이 테스트 없음</translation>
    </message>
    <message>
        <source>No stencil test</source>
        <translation>스텐실 테스트 없음</translation>
    </message>
    <message>
        <source>Mark with 1</source>
        <translation>1로 표시</translation>
    </message>
    <message>
        <source>Only where 1</source>
        <translation>1인 곳만</translation>
    </message>
    <message>
        <source>Except where 1</source>
        <translation>1인 곳 제외</translation>
    </message>
    <message>
        <source>Count layers</source>
        <translation>겹친 수 세기</translation>
    </message>
    <message>
        <source>Once per pixel</source>
        <translation>픽셀당 한 번</translation>
    </message>
</context>
<context>
    <name>WorkbenchPage</name>
    <message>
        <source>Close</source>
        <translation>닫기</translation>
    </message>
    <message>
        <source>Hide results</source>
        <translation>결과 숨기기</translation>
    </message>
</context>
<context>
    <name>fragstack::AnswerModel</name>
    <message>
        <source>Choose an answer for %1.</source>
        <extracomment>%1 is a fragment&apos;s or a setting&apos;s name.</extracomment>
        <translation>%1의 답을 고르세요.</translation>
    </message>
    <message>
        <source>Type a number for %1.</source>
        <extracomment>%1 is a field&apos;s label, such as G.</extracomment>
        <translation>%1 칸에 숫자를 입력하세요.</translation>
    </message>
    <message>
        <source>“%1” is not a number. Write it like 0.25, 1/4 or 25%.</source>
        <translation>“%1”: 숫자가 아닙니다. 0.25, 1/4, 25%처럼 적으세요.</translation>
    </message>
    <message>
        <source>Here is the answer</source>
        <translation>정답은 이렇습니다</translation>
    </message>
    <message>
        <source>Right</source>
        <extracomment>Said of an answer: it is correct.</extracomment>
        <translation>정답입니다</translation>
    </message>
    <message>
        <source>Not quite</source>
        <translation>아쉽지만 틀렸습니다</translation>
    </message>
    <message>
        <source>Not quite. %1.</source>
        <extracomment>%1 is the rule that the student missed, such as &quot;Alpha has its own equation&quot;.</extracomment>
        <translation>아쉽네요. %1.</translation>
    </message>
    <message>
        <source>One answer that works:</source>
        <extracomment>An order or some settings follow on the next line.</extracomment>
        <translation>정답의 한 예:</translation>
    </message>
    <message>
        <source>depth %1, alpha %2</source>
        <translation>깊이 %1, 알파 %2</translation>
    </message>
    <message>
        <source>state %1</source>
        <extracomment>%1 is a letter.</extracomment>
        <translation>상태 %1</translation>
    </message>
</context>
<context>
    <name>fragstack::App</name>
    <message>
        <source>Copied</source>
        <translation>복사했습니다</translation>
    </message>
    <message>
        <source>The picture is copied</source>
        <translation>그림을 복사했습니다</translation>
    </message>
    <message>
        <source>The picture was not saved</source>
        <translation>그림을 저장하지 못했습니다</translation>
    </message>
</context>
<context>
    <name>fragstack::CompareModel</name>
    <message>
        <source>As it was</source>
        <translation>바꾸기 전</translation>
    </message>
    <message>
        <source>In reverse order</source>
        <translation>반대 순서</translation>
    </message>
    <message>
        <source>Opaque first, then back to front</source>
        <translation>불투명 먼저, 그다음 뒤에서 앞으로</translation>
    </message>
</context>
<context>
    <name>fragstack::ComputerCheckModel</name>
    <message>
        <source>Running built-in scenes on the GPU and the CPU: %1 of %2</source>
        <translation>내장 장면을 GPU와 CPU에서 실행하는 중: %1 / %2</translation>
    </message>
</context>
<context>
    <name>fragstack::ContactSheet</name>
    <message>
        <source>Source × %1, destination × %2</source>
        <translation>소스 × %1, 대상 × %2</translation>
    </message>
</context>
<context>
    <name>fragstack::CourseModel</name>
    <message>
        <source>The lesson cannot be opened</source>
        <translation>강의를 열 수 없습니다</translation>
    </message>
    <message>
        <source>There is a problem with your saved progress</source>
        <translation>저장된 진도에 문제가 있습니다</translation>
    </message>
</context>
<context>
    <name>fragstack::ExportForm</name>
    <message>
        <source>The open scene</source>
        <translation>열려 있는 장면</translation>
    </message>
    <message>
        <source>“%1” is not a whole number from %2 to %3.</source>
        <translation>“%1”: %2부터 %3까지의 정수가 아닙니다.</translation>
    </message>
</context>
<context>
    <name>fragstack::ExportRun</name>
    <message>
        <source>The answer key would replace %1, which already exists.</source>
        <translation>%1 파일이 이미 있어, 정답지를 저장하면 덮어쓰게 됩니다.</translation>
    </message>
    <message>
        <source>Saved as %1. In Moodle, open the question bank and choose Import.</source>
        <extracomment>%1 is a file&apos;s name. &quot;Question bank&quot; and &quot;Import&quot; are Moodle&apos;s own words.</extracomment>
        <translation>%1 파일로 저장했습니다. Moodle에서 문제 은행을 열고 가져오기를 선택하세요.</translation>
    </message>
    <message>
        <source>Saved as %1, with the answer key in %2.</source>
        <extracomment>%1 and %2 are files&apos; names.</extracomment>
        <translation>%1 파일로 저장했고, 정답지는 %2에 있습니다.</translation>
    </message>
    <message>
        <source>The export was cancelled, and no file was changed.</source>
        <translation>내보내기를 취소했습니다. 바뀐 파일은 없습니다.</translation>
    </message>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>이 작업에 필요한 메모리가 부족합니다.</translation>
    </message>
</context>
<context>
    <name>fragstack::FragmentModel</name>
    <message>
        <source>now</source>
        <translation>현재</translation>
    </message>
</context>
<context>
    <name>fragstack::FrameModel</name>
    <message>
        <source>GPU agrees</source>
        <translation>GPU 일치</translation>
    </message>
    <message>
        <source>GPU differs</source>
        <translation>GPU 불일치</translation>
    </message>
    <message>
        <source>Cannot be checked</source>
        <translation>확인 불가</translation>
    </message>
    <message>
        <source>CPU picture</source>
        <translation>CPU 그림</translation>
    </message>
    <message>
        <source>Checking</source>
        <translation>확인 중</translation>
    </message>
    <message>
        <source>Read back from the GPU: %1</source>
        <translation>GPU에서 읽은 값: %1</translation>
    </message>
    <message>
        <source>The picture is drawn by the CPU engine, so nothing has checked it.</source>
        <translation>CPU 엔진이 그린 그림이므로 대조 확인을 거치지 않았습니다.</translation>
    </message>
    <message>
        <source>Drawn by %1.</source>
        <translation>%1에서 그렸습니다.</translation>
    </message>
    <message>
        <source>The whole frame is still being checked.</source>
        <translation>아직 프레임 전체를 확인하는 중입니다.</translation>
    </message>
</context>
<context>
    <name>fragstack::HistoryModel</name>
    <message>
        <source>clear</source>
        <extracomment>The history&apos;s first row: the buffers as they were cleared.</extracomment>
        <translation>지우기</translation>
    </message>
    <message>
        <source>Pixel (%1, %2), sample %3</source>
        <translation>픽셀 (%1, %2), 샘플 %3</translation>
    </message>
    <message>
        <source>History of pixel (%1, %2)</source>
        <translation>픽셀 (%1, %2)의 이력</translation>
    </message>
    <message>
        <source>Still to come, with their own values, by name</source>
        <translation>아직 그리지 않은 것과 각자의 값(이름순)</translation>
    </message>
    <message>
        <source>Draws that miss this pixel: %1</source>
        <translation>이 픽셀을 비껴가는 드로우: %1</translation>
    </message>
</context>
<context>
    <name>fragstack::LessonPlayer</name>
    <message>
        <source>This lesson has not been translated into your language. It is shown in: %1</source>
        <extracomment>%1 is a language&apos;s own name, such as English.</extracomment>
        <translation>이 강의는 아직 한국어로 번역되지 않았습니다. 표시 언어: %1</translation>
    </message>
    <message>
        <source>Quiz: %1 of %2 right</source>
        <translation>퀴즈: %2문제 중 %1문제 정답</translation>
    </message>
    <message>
        <source>Goal reached</source>
        <translation>목표 달성</translation>
    </message>
    <message>
        <source>Here is one solution</source>
        <translation>풀이의 한 예입니다</translation>
    </message>
    <message>
        <source>That is right</source>
        <extracomment>The student&apos;s answer is correct.</extracomment>
        <translation>정답입니다</translation>
    </message>
    <message>
        <source>The answer is %1</source>
        <extracomment>%1 is a number, or a colour&apos;s numbers.</extracomment>
        <translation>정답은 %1입니다</translation>
    </message>
    <message>
        <source>Not quite</source>
        <extracomment>The student&apos;s answer is wrong.</extracomment>
        <translation>아쉽지만 틀렸습니다</translation>
    </message>
</context>
<context>
    <name>fragstack::PracticeModel</name>
    <message>
        <source>That is not a question&apos;s code. A code has eight letters and digits: check it for a typing slip.</source>
        <translation>문제 코드가 아닙니다. 코드는 영문자와 숫자 여덟 자입니다. 오타가 없는지 확인하세요.</translation>
    </message>
    <message>
        <source>This code comes from a newer Fragstack.</source>
        <translation>더 새로운 버전의 Fragstack에서 만든 코드입니다.</translation>
    </message>
    <message>
        <source>Right answers: %1 of %2</source>
        <translation>정답: %2문제 중 %1문제</translation>
    </message>
</context>
<context>
    <name>fragstack::ProgressStore</name>
    <message>
        <source>Your progress is not being saved. %1</source>
        <extracomment>%1 is one or two sentences that give the reason.</extracomment>
        <translation>진도가 저장되지 않고 있습니다. %1</translation>
    </message>
    <message>
        <source>Your progress file was damaged, so a new one has been started. The old one is kept as %1.</source>
        <extracomment>%1 is a file&apos;s name.</extracomment>
        <translation>진도 파일이 손상되어 새로 만들었습니다. 이전 파일은 %1에 보관했습니다.</translation>
    </message>
    <message>
        <source>Your progress file comes from a newer Fragstack, so a new one has been started. The old one is kept as %1.</source>
        <extracomment>%1 is a file&apos;s name.</extracomment>
        <translation>진도 파일이 더 새로운 버전의 Fragstack에서 만든 것이어서 새로 만들었습니다. 이전 파일은 %1에 보관했습니다.</translation>
    </message>
    <message>
        <source>Another copy of Fragstack is holding the file.</source>
        <translation>실행 중인 다른 Fragstack이 파일을 사용하고 있습니다.</translation>
    </message>
    <message>
        <source>%1 cannot be used: %2</source>
        <extracomment>%1 is a file&apos;s name, and %2 the system&apos;s reason.</extracomment>
        <translation>%1 파일을 사용할 수 없습니다: %2</translation>
    </message>
</context>
<context>
    <name>fragstack::SceneFiles</name>
    <message>
        <source>Saved as %1</source>
        <translation>%1 파일로 저장했습니다</translation>
    </message>
    <message>
        <source>Unsaved work cannot be kept for recovery. %1</source>
        <translation>저장하지 않은 작업을 복구용으로 보관할 수 없습니다. %1</translation>
    </message>
    <message>
        <source>This scene could not be opened</source>
        <translation>이 장면을 열지 못했습니다</translation>
    </message>
    <message>
        <source>The scene was not saved</source>
        <translation>장면을 저장하지 못했습니다</translation>
    </message>
    <message>
        <source>Another program has changed %1. Choose where to save your version.</source>
        <translation>다른 프로그램이 %1 파일을 바꿨습니다. 지금 작업을 저장할 위치를 고르세요.</translation>
    </message>
</context>
<context>
    <name>fragstack::SettingsModel</name>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1”: 숫자가 아닙니다.</translation>
    </message>
</context>
<context>
    <name>fragstack::SideModel</name>
    <message>
        <source>stored depth %1</source>
        <translation>저장된 깊이 %1</translation>
    </message>
    <message>
        <source>fails %1</source>
        <extracomment>Labels the depths that would fail the test. %1 is a function such as LESS.</extracomment>
        <translation>%1 실패</translation>
    </message>
</context>
<context>
    <name>fragstack::StateModel</name>
    <message>
        <source>State</source>
        <translation>상태</translation>
    </message>
    <message>
        <source>State of %1</source>
        <translation>%1의 상태</translation>
    </message>
    <message>
        <source>its own</source>
        <translation>전용</translation>
    </message>
    <message>
        <source>“%1”, shared by %2</source>
        <extracomment>%1 is a state&apos;s name, and %2 the number of fragments that use it.</extracomment>
        <translation>“%1”, %2개 공유</translation>
    </message>
    <message>
        <source>“%1”, not shared</source>
        <translation>“%1”, 공유 안 함</translation>
    </message>
    <message>
        <source>A state needs a name that no other state has.</source>
        <translation>상태에는 다른 상태와 겹치지 않는 이름이 필요합니다.</translation>
    </message>
</context>
<context>
    <name>fragstack::StepPictures</name>
    <message>
        <source>Saved as %1 to %2</source>
        <extracomment>The names of the first and the last of several files.</extracomment>
        <translation>%1부터 %2까지 저장했습니다</translation>
    </message>
</context>
<context>
    <name>fragstack::StripModel</name>
    <message>
        <source>End</source>
        <extracomment>The last step, which shows what the pixel finally holds.</extracomment>
        <translation>끝</translation>
    </message>
    <message>
        <source>%1 · step %2 of %3</source>
        <extracomment>%1 is a fragment&apos;s name, or &quot;Start&quot;.</extracomment>
        <translation>%1 · %2/%3단계</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>%1/%2단계</translation>
    </message>
</context>
<context>
    <name>fragstack::WhatIf</name>
    <message>
        <source>Off</source>
        <extracomment>The two values of a switch.</extracomment>
        <translation>끔</translation>
    </message>
    <message>
        <source>On</source>
        <translation>켬</translation>
    </message>
</context>
</TS>
