<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="zh_CN">
<context>
    <name>flowrel::AdvicePage</name>
    <message>
        <source>Budget</source>
        <translation>预算</translation>
    </message>
    <message>
        <source>Cost against reliability</source>
        <translation>成本与可靠度的关系</translation>
    </message>
    <message>
        <source>Plans</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>可靠度</translation>
    </message>
    <message>
        <source>Upgrades</source>
        <translation>升级措施</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Suggest candidates</source>
        <translation>建议候选措施</translation>
    </message>
    <message>
        <source>Make these upgrades in one undo step, and compare the curves</source>
        <translation>以一个可撤销步骤实施这些升级，并比较曲线</translation>
    </message>
    <message>
        <source>List a duplicate of each of the weakest links, at a cost of 1</source>
        <translation>为每条最薄弱的链路列出一项加倍措施，成本为 1</translation>
    </message>
    <message>
        <source>Suggest upgrades</source>
        <translation>建议升级措施</translation>
    </message>
    <message>
        <source>No upgrade</source>
        <translation>不升级</translation>
    </message>
    <message>
        <source>Your choice among the plans:</source>
        <translation>您选择的方案：</translation>
    </message>
    <message>
        <source>No plan was found that reaches the target. This one, from a heuristic, comes nearest:</source>
        <translation>未找到能达到目标的方案。此启发式方案最接近：</translation>
    </message>
    <message>
        <source>The best plan found. It comes from a heuristic, and is not proven best:</source>
        <translation>这是找到的最佳方案。它由启发式算法得出，未证明最优：</translation>
    </message>
    <message>
        <source>Cost %1, reliability %2 (now %3)</source>
        <translation>成本 %1，可靠度 %2（当前为 %3）</translation>
    </message>
    <message>
        <source>where the plan upgrades</source>
        <translation>方案升级之处</translation>
    </message>
    <message>
        <source>This plan</source>
        <translation>此方案</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>Cost %1, reliability %2</source>
        <translation>成本 %1，可靠度 %2</translation>
    </message>
    <message>
        <source>Apply upgrades</source>
        <translation>应用升级</translation>
    </message>
    <message>
        <source>No plan from the listed candidates reaches the target. This one is proven to come nearest:</source>
        <translation>所列候选措施中没有方案能达到目标。已证明此方案最接近：</translation>
    </message>
    <message>
        <source>Of the listed candidates, proven cheapest for the target:</source>
        <translation>在所列候选措施中，已证明是达到目标的最低成本方案：</translation>
    </message>
    <message>
        <source>Of the listed candidates, proven best within the budget:</source>
        <translation>在所列候选措施中，已证明是预算内的最优方案：</translation>
    </message>
    <message>
        <source>Of the listed candidates, proven best at any cost:</source>
        <translation>在所列候选措施中，已证明是不计成本时的最优方案：</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>之前</translation>
    </message>
</context>
<context>
    <name>flowrel::AnalysisPanel</name>
    <message>
        <source>default</source>
        <translation>默认</translation>
    </message>
    <message>
        <source> s</source>
        <translation> 秒</translation>
    </message>
    <message>
        <source> MiB</source>
        <translation> MiB</translation>
    </message>
    <message>
        <source>all cores</source>
        <translation>全部核心</translation>
    </message>
    <message>
        <source>By default, 60 s for auto, bounds and monte-carlo, and no limit for the exact methods</source>
        <translation>默认：auto、bounds 和 monte-carlo 为 60 秒，精确方法不限时</translation>
    </message>
    <message>
        <source>By default, half of the free memory</source>
        <translation>默认为空闲内存的一半</translation>
    </message>
    <message>
        <source>Of the random numbers that sampling draws</source>
        <translation>用于抽样的随机数</translation>
    </message>
    <message>
        <source>Pause live recomputing</source>
        <translation>暂停实时计算</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Time limit</source>
        <translation>时间上限</translation>
    </message>
    <message>
        <source>Memory limit</source>
        <translation>内存上限</translation>
    </message>
    <message>
        <source>Threads</source>
        <translation>线程数</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>Compute now</source>
        <translation>立即计算</translation>
    </message>
    <message>
        <source>Round to a step of</source>
        <translation>取整步长</translation>
    </message>
    <message>
        <source>no rounding</source>
        <translation>不取整</translation>
    </message>
    <message>
        <source>Capacities are rounded down and demands up, so the answer errs on the safe side</source>
        <translation>容量向下取整，需求向上取整，因此结果偏于安全</translation>
    </message>
    <message>
        <source>Of the unreliability, where no exact answer is in reach. By default 9 digits, or 2 once that has taken 3 s.</source>
        <translation>无法得到精确结果时不可靠度的精度。默认 9 位；若耗时已达 3 秒则为 2 位。</translation>
    </message>
    <message>
        <source>Digits: %1</source>
        <translation>位数：%1</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>精度</translation>
    </message>
</context>
<context>
    <name>flowrel::AnswerStrip</name>
    <message>
        <source>Reliability</source>
        <translation>可靠度</translation>
    </message>
    <message>
        <source>Compute</source>
        <translation>计算</translation>
    </message>
    <message>
        <source>Round to a step…</source>
        <translation>按步长取整…</translation>
    </message>
    <message>
        <source>Coarser capacities often allow an exact answer, which errs on the safe side</source>
        <translation>较粗的容量往往能得到偏于安全的精确结果</translation>
    </message>
    <message>
        <source>Of all sinks together. Several share it in proportion to their demands.</source>
        <translation>所有汇点的总和。多个汇点按各自需求的比例分摊。</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>The share of the time that the demand should be met</source>
        <translation>应满足需求的时间比例</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>such as 99%</source>
        <translation>例如 99%</translation>
    </message>
    <message>
        <source>Change demand</source>
        <translation>更改需求</translation>
    </message>
    <message>
        <source>Change target</source>
        <translation>更改目标</translation>
    </message>
    <message>
        <source>The network is not complete yet.</source>
        <translation>网络尚不完整。</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>Live recomputing is paused.</source>
        <translation>实时计算已暂停。</translation>
    </message>
    <message>
        <source>The analysis was cancelled.</source>
        <translation>分析已取消。</translation>
    </message>
    <message>
        <source>The analysis gave no answer.</source>
        <translation>分析未得出结果。</translation>
    </message>
    <message>
        <source>Give the sink a demand to see its reliability.</source>
        <translation>为汇点设定需求即可查看其可靠度。</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>精确</translation>
    </message>
    <message>
        <source>Certified bounds</source>
        <translation>严格界限</translation>
    </message>
    <message>
        <source>Estimate (95% interval)</source>
        <translation>估计（95% 区间）</translation>
    </message>
    <message>
        <source>%1, so far</source>
        <translation>%1（目前）</translation>
    </message>
    <message>
        <source>Unreliability %1</source>
        <translation>不可靠度 %1</translation>
    </message>
    <message>
        <source>Method: %1</source>
        <translation>方法：%1</translation>
    </message>
    <message>
        <source>%1 more like it: rest the pointer here to read them.</source>
        <translation>另有 %1 条类似内容：将指针停在此处即可查看。</translation>
    </message>
    <message>
        <source>Round to a step</source>
        <translation>按步长取整</translation>
    </message>
    <message>
        <source>Capacities are rounded down, and demands up, to multiples of this step.
The network stays as it is. Leave it empty for no rounding.</source>
        <translation>容量向下、需求向上取整为此步长的倍数。
网络本身保持不变。留空则不取整。</translation>
    </message>
</context>
<context>
    <name>flowrel::CalendarChart</name>
    <message>
        <source>Day %1</source>
        <translation>第 %1 天</translation>
    </message>
    <message>
        <source>No step has any risk.</source>
        <translation>所有时段均无风险。</translation>
    </message>
</context>
<context>
    <name>flowrel::Canvas</name>
    <message>
        <source>Network drawing</source>
        <translation>网络图</translation>
    </message>
    <message>
        <source>Double-click to add a node.
Drag from one node to another to draw an arc.
Right-click a node to make it a source or a sink.</source>
        <translation>双击可添加节点。
从一个节点拖到另一个节点可画弧。
右击节点可将其设为源点或汇点。</translation>
    </message>
    <message>
        <source>Add node</source>
        <translation>添加节点</translation>
    </message>
    <message>
        <source>New name</source>
        <translation>新名称</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>Nudge</source>
        <translation>微移</translation>
    </message>
    <message>
        <source>Drag all the way round the hazard area. Esc cancels.</source>
        <translation>沿灾害区域拖动一整圈。按 Esc 取消。</translation>
    </message>
</context>
<context>
    <name>flowrel::ColumnChooser</name>
    <message>
        <source>Rows of the file</source>
        <translation>文件中的行</translation>
    </message>
    <message>
        <source>The first %1 of %2 rows, as the file has them:</source>
        <translation>文件原始内容的前 %1 行（共 %2 行）：</translation>
    </message>
    <message>
        <source>All rows (%1), as the file has them:</source>
        <translation>文件原始内容的全部行（%1）：</translation>
    </message>
    <message>
        <source>%1 (found)</source>
        <translation>%1（已识别）</translation>
    </message>
    <message>
        <source>none found</source>
        <translation>未识别</translation>
    </message>
    <message>
        <source>find it</source>
        <translation>自动识别</translation>
    </message>
    <message>
        <source>do not read</source>
        <translation>不读取</translation>
    </message>
    <message>
        <source>Probability of %1</source>
        <translation>%1 的概率</translation>
    </message>
    <message>
        <source>not read</source>
        <translation>未读取</translation>
    </message>
</context>
<context>
    <name>flowrel::ComponentNames</name>
    <message>
        <source>Node %1</source>
        <translation>节点 %1</translation>
    </message>
    <message>
        <source>Demand at %1</source>
        <translation>%1 处的需求</translation>
    </message>
    <message>
        <source>%1, circuit %2</source>
        <translation>%1，第 %2 回</translation>
    </message>
    <message>
        <source>%1, link %2</source>
        <translation>%1，链路 %2</translation>
    </message>
    <message>
        <source>Generator at %1</source>
        <translation>%1 处的发电机</translation>
    </message>
    <message>
        <source>Source at %1</source>
        <translation>%1 处的源点</translation>
    </message>
    <message>
        <source>%1, unit %2</source>
        <translation>%1，%2 号机组</translation>
    </message>
</context>
<context>
    <name>flowrel::Composer</name>
    <message>
        <source>Reliability report</source>
        <translation>可靠性报告</translation>
    </message>
    <message>
        <source>Reliability report of %1, made with Flowrel %2</source>
        <translation>%1 的可靠性报告，由 Flowrel %2 生成</translation>
    </message>
    <message>
        <source>Role</source>
        <translation>角色</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>姓名</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>日期</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>签名</translation>
    </message>
    <message>
        <source>Prepared by</source>
        <translation>编制</translation>
    </message>
    <message>
        <source>Approved by</source>
        <translation>批准</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>可靠度</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Analysis</source>
        <translation>分析</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒数</translation>
    </message>
    <message>
        <source>%1 – %2.</source>
        <translation>%1——%2。</translation>
    </message>
    <message>
        <source>The seed of the random numbers was %1.</source>
        <translation>随机种子为 %1。</translation>
    </message>
    <message>
        <source>Computed by Flowrel %1.</source>
        <translation>由 Flowrel %1 计算。</translation>
    </message>
    <message>
        <source>When imported: %1</source>
        <translation>导入时：%1</translation>
    </message>
</context>
<context>
    <name>flowrel::CurveChart</name>
    <message>
        <source>Reliability curve</source>
        <translation>可靠度曲线</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>Demand of %1</source>
        <translation>需求 %1</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>可靠度</translation>
    </message>
    <message>
        <source>Unreliability (0.001 is three nines)</source>
        <translation>不可靠度（0.001 即三个 9）</translation>
    </message>
    <message>
        <source>Approximate</source>
        <translation>近似</translation>
    </message>
    <message>
        <source>Greatest flow</source>
        <translation>最大流</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>概率</translation>
    </message>
    <message>
        <source>A flow of %1 has probability %2</source>
        <translation>流量为 %1 的概率是 %2</translation>
    </message>
    <message>
        <source>More than the network can ever carry</source>
        <translation>超出网络的最大承载能力</translation>
    </message>
    <message>
        <source>Reliability %1</source>
        <translation>可靠度 %1</translation>
    </message>
    <message>
        <source>Unreliability %1</source>
        <translation>不可靠度 %1</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>目标</translation>
    </message>
</context>
<context>
    <name>flowrel::CurvePage</name>
    <message>
        <source>The curve appears here once the network is complete.</source>
        <translation>网络完整后，曲线将显示在此处。</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>Out of date. Press F5 to compute.</source>
        <translation>结果已过期。按 F5 重新计算。</translation>
    </message>
    <message>
        <source>The analysis gave no curve.</source>
        <translation>分析未给出曲线。</translation>
    </message>
    <message>
        <source>There is one reliability, shown above, and no curve. Commodities, systems of vectors, an unlimited flow and an analysis that ended early give none.</source>
        <translation>只有上方显示的一个可靠度，没有曲线。商品、向量系统、无限流量以及提前结束的分析均不产生曲线。</translation>
    </message>
    <message>
        <source>Form of the curve</source>
        <translation>曲线的显示形式</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>可靠度</translation>
    </message>
    <message>
        <source>Nines</source>
        <translation>几个 9</translation>
    </message>
    <message>
        <source>Flow distribution</source>
        <translation>流量分布</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Reliability at each demand</source>
        <translation>各需求下的可靠度</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>Unreliability</source>
        <translation>不可靠度</translation>
    </message>
    <message>
        <source>Pr(flow = d)</source>
        <translation>Pr(流量 = d)</translation>
    </message>
    <message>
        <source>Downtime</source>
        <translation>停运时间</translation>
    </message>
</context>
<context>
    <name>flowrel::DetailsForm</name>
    <message>
        <source>More details</source>
        <translation>更多详情</translation>
    </message>
    <message>
        <source>They differ</source>
        <translation>各不相同</translation>
    </message>
</context>
<context>
    <name>flowrel::DistributionEditor</name>
    <message>
        <source>Normalise</source>
        <translation>归一化</translation>
    </message>
    <message>
        <source>Capacities and their probabilities</source>
        <translation>容量及其概率</translation>
    </message>
    <message>
        <source>Type in the last row to add a state, press Delete to remove one, or paste cells from a spreadsheet.</source>
        <translation>在最后一行输入可添加状态，按 Delete 可删除状态，也可从电子表格粘贴单元格。</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>概率</translation>
    </message>
    <message>
        <source>Scale the probabilities so that they sum to 1</source>
        <translation>缩放各概率，使其总和为 1</translation>
    </message>
    <message>
        <source>Template…</source>
        <translation>模板…</translation>
    </message>
    <message>
        <source>From an availability, repair times, outage rates, parallel units or derated states</source>
        <translation>根据可用率、修复时间、停运率、并联单元或降额状态生成</translation>
    </message>
    <message>
        <source>Link types</source>
        <translation>链路类型</translation>
    </message>
    <message>
        <source>Type a capacity and its probability in each row, paste them, or use a template.</source>
        <translation>请在每行输入容量及其概率，也可粘贴或使用模板。</translation>
    </message>
    <message>
        <source>Save as a link type…</source>
        <translation>保存为链路类型…</translation>
    </message>
    <message>
        <source>Save link type</source>
        <translation>保存链路类型</translation>
    </message>
    <message>
        <source>Name of the link type:</source>
        <translation>链路类型的名称：</translation>
    </message>
    <message>
        <source>Forget a link type</source>
        <translation>移除链路类型</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>分布</translation>
    </message>
    <message>
        <source>Of its rating</source>
        <translation>占额定容量</translation>
    </message>
    <message>
        <source>Add the missing state</source>
        <translation>补上缺少的状态</translation>
    </message>
    <message>
        <source>Mean %1. Sum %2, which should be 1.</source>
        <translation>均值 %1。总和为 %2，应为 1。</translation>
    </message>
    <message>
        <source>Mean %1. Sum %2.</source>
        <translation>均值 %1。总和 %2。</translation>
    </message>
</context>
<context>
    <name>flowrel::EditCommands</name>
    <message>
        <source>Cu&amp;t</source>
        <translation>剪切(&amp;T)</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>剪切</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>创建副本(&amp;U)</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>创建副本</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>删除(&amp;D)</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Select &amp;all</source>
        <translation>全选(&amp;A)</translation>
    </message>
    <message>
        <source>Select all ar&amp;cs</source>
        <translation>选择所有弧(&amp;C)</translation>
    </message>
    <message>
        <source>Add &amp;node</source>
        <translation>添加节点(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Join the two nodes</source>
        <translation>连接两个节点(&amp;J)</translation>
    </message>
    <message>
        <source>&amp;Draw undirected arcs</source>
        <translation>绘制无向弧(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Source</source>
        <translation>源点(&amp;S)</translation>
    </message>
    <message>
        <source>Make source</source>
        <translation>设为源点</translation>
    </message>
    <message>
        <source>Remove source</source>
        <translation>移除源点</translation>
    </message>
    <message>
        <source>Sin&amp;k</source>
        <translation>汇点(&amp;K)</translation>
    </message>
    <message>
        <source>Make sink</source>
        <translation>设为汇点</translation>
    </message>
    <message>
        <source>Remove sink</source>
        <translation>移除汇点</translation>
    </message>
    <message>
        <source>&amp;All other nodes are sinks…</source>
        <translation>其余节点均为汇点(&amp;A)…</translation>
    </message>
    <message>
        <source>Re&amp;verse</source>
        <translation>反向(&amp;V)</translation>
    </message>
    <message>
        <source>Reverse</source>
        <translation>反向</translation>
    </message>
    <message>
        <source>&amp;Undirected</source>
        <translation>无向(&amp;U)</translation>
    </message>
    <message>
        <source>Change direction</source>
        <translation>更改方向</translation>
    </message>
    <message>
        <source>&amp;Rename</source>
        <translation>重命名(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Layered layout</source>
        <translation>分层布局(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Force-directed layout</source>
        <translation>力导向布局(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Snap to grid</source>
        <translation>对齐网格(&amp;S)</translation>
    </message>
    <message>
        <source>Align</source>
        <translation>对齐</translation>
    </message>
    <message>
        <source>Align left</source>
        <translation>左对齐</translation>
    </message>
    <message>
        <source>Align in a &amp;column</source>
        <translation>对齐成一列(&amp;C)</translation>
    </message>
    <message>
        <source>Align right</source>
        <translation>右对齐</translation>
    </message>
    <message>
        <source>Align top</source>
        <translation>顶端对齐</translation>
    </message>
    <message>
        <source>Align in a &amp;row</source>
        <translation>对齐成一行(&amp;R)</translation>
    </message>
    <message>
        <source>Align bottom</source>
        <translation>底端对齐</translation>
    </message>
    <message>
        <source>Distribute</source>
        <translation>均匀排列</translation>
    </message>
    <message>
        <source>Distribute &amp;horizontally</source>
        <translation>水平均匀排列(&amp;H)</translation>
    </message>
    <message>
        <source>Distribute &amp;vertically</source>
        <translation>垂直均匀排列(&amp;V)</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
    <message>
        <source>the clipboard</source>
        <translation>剪贴板</translation>
    </message>
    <message>
        <source>All other nodes are sinks</source>
        <translation>其余节点均为汇点</translation>
    </message>
    <message>
        <source>Demand of each new sink:</source>
        <translation>每个新汇点的需求：</translation>
    </message>
    <message>
        <source>Make all other nodes sinks</source>
        <translation>将其余节点设为汇点</translation>
    </message>
    <message>
        <source>Lay out</source>
        <translation>布局</translation>
    </message>
    <message>
        <source>Loc&amp;k the positions</source>
        <translation>锁定位置(&amp;K)</translation>
    </message>
    <message>
        <source>Lock the positions</source>
        <translation>锁定位置</translation>
    </message>
    <message>
        <source>Unlock the positions</source>
        <translation>解锁位置</translation>
    </message>
    <message>
        <source>As on the &amp;map</source>
        <translation>按地图位置(&amp;M)</translation>
    </message>
</context>
<context>
    <name>flowrel::Examples</name>
    <message>
        <source>Bridge</source>
        <translation>桥式网络</translation>
    </message>
    <message>
        <source>Power: a regional grid</source>
        <translation>电力：区域电网</translation>
    </message>
    <message>
        <source>Telecom: a backbone</source>
        <translation>电信：骨干网</translation>
    </message>
    <message>
        <source>Water: a town supply</source>
        <translation>供水：城镇管网</translation>
    </message>
    <message>
        <source>Zuo, Tian and Huang: the bridge</source>
        <translation>Zuo、Tian 和 Huang：桥式网络</translation>
    </message>
    <message>
        <source>Zuo, Tian and Huang: the bridge by its vectors</source>
        <translation>Zuo、Tian 和 Huang：以向量表示的桥式网络</translation>
    </message>
    <message>
        <source>Yeh 1: two sinks</source>
        <translation>Yeh 1：两个汇点</translation>
    </message>
    <message>
        <source>Yeh 2: two sinks behind a hub</source>
        <translation>Yeh 2：枢纽之后的两个汇点</translation>
    </message>
    <message>
        <source>Lin 1: two commodities on three paths</source>
        <translation>Lin 1：三条路径上的两种商品</translation>
    </message>
    <message>
        <source>Lin 2: two commodities on the bridge</source>
        <translation>Lin 2：桥式网络上的两种商品</translation>
    </message>
    <message>
        <source>Zhang: the bridge by minimal cuts</source>
        <translation>Zhang：用最小割集求解桥式网络</translation>
    </message>
    <message>
        <source>Zhang: the complete graph on four nodes</source>
        <translation>Zhang：四节点完全图</translation>
    </message>
    <message>
        <source>Dong: a computer network</source>
        <translation>Dong：计算机网络</translation>
    </message>
    <message>
        <source>Power: an island&apos;s year, with wind and a battery</source>
        <translation>电力：海岛的一年，含风电和电池</translation>
    </message>
    <message>
        <source>Freight: deadlines and a budget</source>
        <translation>货运：时限与预算</translation>
    </message>
    <message>
        <source>Telecom: traffic on shortest paths</source>
        <translation>电信：最短路径上的业务</translation>
    </message>
    <message>
        <source>Power: a loop under DC power flow</source>
        <translation>电力：直流潮流下的环网</translation>
    </message>
</context>
<context>
    <name>flowrel::ExportMenu</name>
    <message>
        <source>Save the picture “%1”…</source>
        <translation>保存图片“%1”…</translation>
    </message>
    <message>
        <source>Copy the picture “%1”</source>
        <translation>复制图片“%1”</translation>
    </message>
    <message>
        <source>Save the table “%1”…</source>
        <translation>保存表格“%1”…</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>For another chart or table, show it first</source>
        <translation>要导出其他图表或表格，请先将其显示出来</translation>
    </message>
    <message>
        <source>The &amp;network, as %1…</source>
        <translation>网络(&amp;N)，格式为 %1…</translation>
    </message>
</context>
<context>
    <name>flowrel::Exports</name>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Export the network</source>
        <translation>导出网络</translation>
    </message>
    <message>
        <source>Network</source>
        <translation>网络</translation>
    </message>
    <message>
        <source>Exporting the network…</source>
        <translation>正在导出网络…</translation>
    </message>
    <message>
        <source>The network was not exported.</source>
        <translation>网络未导出。</translation>
    </message>
    <message>
        <source>Reading the table…</source>
        <translation>正在读取表格…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>The table was not exported.</source>
        <translation>表格未导出。</translation>
    </message>
    <message>
        <source>It changed while it was being read. Try again.</source>
        <translation>表格在读取期间发生了变化。请重试。</translation>
    </message>
    <message>
        <source>Export the table</source>
        <translation>导出表格</translation>
    </message>
    <message>
        <source>Exporting the table…</source>
        <translation>正在导出表格…</translation>
    </message>
    <message>
        <source>Export the picture</source>
        <translation>导出图片</translation>
    </message>
    <message>
        <source>SVG drawing</source>
        <translation>SVG 图形</translation>
    </message>
    <message>
        <source>PDF page</source>
        <translation>PDF 页面</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>PNG 图像</translation>
    </message>
    <message>
        <source>Exporting the picture…</source>
        <translation>正在导出图片…</translation>
    </message>
    <message>
        <source>The picture was not exported.</source>
        <translation>图片未导出。</translation>
    </message>
</context>
<context>
    <name>flowrel::Extensions</name>
    <message>
        <source>Cuts, paths and vectors</source>
        <translation>割集、路集与向量</translation>
    </message>
    <message>
        <source>Show working</source>
        <translation>显示计算过程</translation>
    </message>
    <message>
        <source>New system of vectors</source>
        <translation>新建向量系统</translation>
    </message>
    <message>
        <source>&amp;Import…</source>
        <translation>导入(&amp;I)…</translation>
    </message>
    <message>
        <source>Import a network</source>
        <translation>导入网络</translation>
    </message>
    <message>
        <source>Import from the clip&amp;board…</source>
        <translation>从剪贴板导入(&amp;B)…</translation>
    </message>
    <message>
        <source>Export r&amp;eport…</source>
        <translation>导出报告(&amp;E)…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>打印(&amp;P)…</translation>
    </message>
    <message>
        <source>Supergraph</source>
        <translation>扩展图</translation>
    </message>
</context>
<context>
    <name>flowrel::FailureRulesPage</name>
    <message>
        <source>Failure rules</source>
        <translation>故障规则</translation>
    </message>
    <message>
        <source>Attributes of the arcs</source>
        <translation>弧的属性</translation>
    </message>
    <message>
        <source>A rule gives failure data to all arcs of a kind: breaks a km and year with a repair time, by material, diameter or any other attribute. Each arc takes the first rule that fits it.</source>
        <translation>规则为同一类的所有弧提供故障数据：按材质、管径或其他任何属性，给出每公里每年的破损次数和修复时间。每条弧采用第一条适用的规则。</translation>
    </message>
    <message>
        <source>Where</source>
        <translation>条件</translation>
    </message>
    <message>
        <source>Breaks a year, or availability</source>
        <translation>年破损次数或可用率</translation>
    </message>
    <message>
        <source>Repair time</source>
        <translation>修复时间</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>弧</translation>
    </message>
    <message>
        <source>Attribute</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>取值</translation>
    </message>
    <message>
        <source>The arcs have no attributes but id, length and rating. An import can keep a table&apos;s other columns.</source>
        <translation>除 id、length 和 rating 外，弧没有其他属性。导入时可以保留表格的其他列。</translation>
    </message>
    <message>
        <source>Add…</source>
        <translation>添加…</translation>
    </message>
    <message>
        <source>Move up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Change the failure rules</source>
        <translation>更改故障规则</translation>
    </message>
</context>
<context>
    <name>flowrel::FileController</name>
    <message>
        <source>The file could not be opened.</source>
        <translation>无法打开文件。</translation>
    </message>
    <message>
        <source>a network that was never saved</source>
        <translation>从未保存的网络</translation>
    </message>
    <message>
        <source>Flowrel did not close properly. Recover the unsaved work?</source>
        <translation>Flowrel 未正常关闭。是否恢复未保存的工作？</translation>
    </message>
    <message>
        <source>Changes to %1, last made on %2.</source>
        <translation>对 %1 的更改，最后修改于 %2。</translation>
    </message>
    <message>
        <source>&amp;Recover</source>
        <translation>恢复(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Discard</source>
        <translation>放弃(&amp;D)</translation>
    </message>
    <message>
        <source>Ask &amp;later</source>
        <translation>稍后询问(&amp;L)</translation>
    </message>
    <message>
        <source>The work could not be recovered.</source>
        <translation>无法恢复工作。</translation>
    </message>
    <message>
        <source>Open a network</source>
        <translation>打开网络</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Save the changes to “%1”?</source>
        <translation>是否保存对“%1”的更改？</translation>
    </message>
    <message>
        <source>They are lost if you do not.</source>
        <translation>不保存将丢失这些更改。</translation>
    </message>
    <message>
        <source>“%1” has changed on disk since you opened it.</source>
        <translation>“%1”在打开后已在磁盘上被修改。</translation>
    </message>
    <message>
        <source>Overwriting it loses the changes made there.</source>
        <translation>覆盖将丢失磁盘上的更改。</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Overwrite</source>
        <translation>覆盖(&amp;O)</translation>
    </message>
    <message>
        <source>Save the network</source>
        <translation>保存网络</translation>
    </message>
    <message>
        <source>The network was not saved. Your work is still here; try another place.</source>
        <translation>网络未保存。您的工作仍在，请尝试其他位置。</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>没有最近的文件</translation>
    </message>
    <message>
        <source>From the papers</source>
        <translation>论文中的算例</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>正在保存…</translation>
    </message>
</context>
<context>
    <name>flowrel::FindField</name>
    <message>
        <source>Find by name</source>
        <translation>按名称查找</translation>
    </message>
    <message>
        <source>No node or arc has that name.</source>
        <translation>没有该名称的节点或弧。</translation>
    </message>
    <message>
        <source>Match %1 of %2. Enter goes to the next.</source>
        <translation>第 %1 个匹配项，共 %2 个。按 Enter 转到下一个。</translation>
    </message>
</context>
<context>
    <name>flowrel::GestureText</name>
    <message>
        <source>Move</source>
        <translation>移动</translation>
    </message>
    <message>
        <source>Reconnect arc</source>
        <translation>重新连接弧</translation>
    </message>
    <message>
        <source>Add arc</source>
        <translation>添加弧</translation>
    </message>
    <message>
        <source>These nodes are joined already. For a second arc, hold Shift as you drag.</source>
        <translation>这两个节点已经相连。若要添加第二条弧，请在拖动时按住 Shift。</translation>
    </message>
    <message>
        <source>Draw a hazard area</source>
        <translation>绘制灾害区域</translation>
    </message>
    <message>
        <source>Hazard %1</source>
        <translation>灾害 %1</translation>
    </message>
</context>
<context>
    <name>flowrel::GistPanel</name>
    <message>
        <source>Apply</source>
        <translation>应用</translation>
    </message>
    <message>
        <source>Make this change in one undo step, and pin the curve before it</source>
        <translation>一步完成此更改（可撤销），并固定更改前的曲线</translation>
    </message>
    <message>
        <source>so far</source>
        <translation>目前</translation>
    </message>
    <message>
        <source>Bottleneck</source>
        <translation>瓶颈</translation>
    </message>
    <message>
        <source>Before</source>
        <translation>之前</translation>
    </message>
</context>
<context>
    <name>flowrel::HeatMap</name>
    <message>
        <source>Rest the pointer on a cell to read its figures.</source>
        <translation>将指针停在单元格上可查看其数值。</translation>
    </message>
    <message>
        <source>Reliability %1</source>
        <translation>可靠度 %1</translation>
    </message>
    <message>
        <source>Unreliability %1</source>
        <translation>不可靠度 %1</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>可靠度</translation>
    </message>
</context>
<context>
    <name>flowrel::HelpWindow</name>
    <message>
        <source>Manual</source>
        <translation>手册</translation>
    </message>
    <message>
        <source>Pages of the manual</source>
        <translation>手册页面</translation>
    </message>
    <message>
        <source>Find in this page</source>
        <translation>在本页中查找</translation>
    </message>
    <message>
        <source>About Flowrel</source>
        <translation>关于 Flowrel</translation>
    </message>
    <message>
        <source>Flowrel %1

How likely is a network to carry its demand, when each link&apos;s capacity is random?

This is free software under the GNU General Public Licence, version 3, and comes with no warranty. It is built with Qt %2, and lays out networks with Graphviz.</source>
        <translation>Flowrel %1

当每条链路的容量都是随机的，网络满足其需求的概率有多大？

本程序是依据 GNU 通用公共许可证第 3 版发布的自由软件，不提供任何担保。它使用 Qt %2 构建，并使用 Graphviz 进行网络布局。

简体中文版由模型翻译。</translation>
    </message>
</context>
<context>
    <name>flowrel::HistogramChart</name>
    <message>
        <source>Hours of downtime in a year</source>
        <translation>一年中的停供小时数</translation>
    </message>
</context>
<context>
    <name>flowrel::ImportChoices</name>
    <message>
        <source>Reading</source>
        <translation>读取</translation>
    </message>
    <message>
        <source>Where the file does not say</source>
        <translation>文件未指定时</translation>
    </message>
    <message>
        <source>Arc capacity:</source>
        <translation>弧容量：</translation>
    </message>
    <message>
        <source>such as 100</source>
        <translation>例如 100</translation>
    </message>
    <message>
        <source>The rating of arcs that have none</source>
        <translation>用于没有额定容量的弧</translation>
    </message>
    <message>
        <source>Arc availability:</source>
        <translation>弧可用率：</translation>
    </message>
    <message>
        <source>such as 99%</source>
        <translation>例如 99%</translation>
    </message>
    <message>
        <source>An arc with only a rating works at it with this probability, and else has 0</source>
        <translation>只有额定容量的弧以此概率达到额定值，否则为 0</translation>
    </message>
    <message>
        <source>Source availability:</source>
        <translation>源点可用率：</translation>
    </message>
    <message>
        <source>never fail</source>
        <translation>从不故障</translation>
    </message>
    <message>
        <source>For sources that have only a rating</source>
        <translation>用于只有额定容量的源点</translation>
    </message>
    <message>
        <source>Whatever the file says</source>
        <translation>无论文件如何指定</translation>
    </message>
    <message>
        <source>Arc states:</source>
        <translation>弧的状态：</translation>
    </message>
    <message>
        <source>such as 0: 5%; 2: 95%</source>
        <translation>例如 0: 5%; 2: 95%</translation>
    </message>
    <message>
        <source>Gives every arc these capacities and probabilities</source>
        <translation>为每条弧设定这些容量和概率</translation>
    </message>
    <message>
        <source>Tables in other files</source>
        <translation>其他文件中的表格</translation>
    </message>
    <message>
        <source>Nodes:</source>
        <translation>节点：</translation>
    </message>
    <message>
        <source>Supplies:</source>
        <translation>供给：</translation>
    </message>
    <message>
        <source>Demands:</source>
        <translation>需求：</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Line %1</source>
        <translation>第 %1 行</translation>
    </message>
    <message>
        <source>Encoding:</source>
        <translation>编码：</translation>
    </message>
    <message>
        <source>Worksheet:</source>
        <translation>工作表：</translation>
    </message>
    <message>
        <source>Separator:</source>
        <translation>分隔符：</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>逗号</translation>
    </message>
    <message>
        <source>Semicolon</source>
        <translation>分号</translation>
    </message>
    <message>
        <source>Tab</source>
        <translation>制表符</translation>
    </message>
    <message>
        <source>Bar</source>
        <translation>竖线</translation>
    </message>
    <message>
        <source>Spaces</source>
        <translation>空格</translation>
    </message>
    <message>
        <source>Headings:</source>
        <translation>表头：</translation>
    </message>
    <message>
        <source>Decimal mark:</source>
        <translation>小数点：</translation>
    </message>
    <message>
        <source>Point: 1.5</source>
        <translation>句点：1.5</translation>
    </message>
    <message>
        <source>Comma: 1,5</source>
        <translation>逗号：1,5</translation>
    </message>
    <message>
        <source>Arcs are:</source>
        <translation>弧的方向：</translation>
    </message>
    <message>
        <source>As the file says</source>
        <translation>按文件指定</translation>
    </message>
    <message>
        <source>All directed</source>
        <translation>全部有向</translation>
    </message>
    <message>
        <source>All undirected</source>
        <translation>全部无向</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>选择文件</translation>
    </message>
    <message>
        <source>Choose a table</source>
        <translation>选择表格</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>单位：%1</translation>
    </message>
    <message>
        <source>Traffic:</source>
        <translation>业务：</translation>
    </message>
    <message>
        <source>Other columns:</source>
        <translation>其他列：</translation>
    </message>
    <message>
        <source>Leave them out</source>
        <translation>略去</translation>
    </message>
    <message>
        <source>Keep for failure rules</source>
        <translation>保留供故障规则使用</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>地图</translation>
    </message>
    <message>
        <source>Coordinate system:</source>
        <translation>坐标系：</translation>
    </message>
    <message>
        <source>as the file says</source>
        <translation>按文件所述</translation>
    </message>
    <message>
        <source>A code such as EPSG:25832, or “metres” or “feet” for a plane</source>
        <translation>如 EPSG:25832 的代码；平面坐标用“metres”或“feet”</translation>
    </message>
    <message>
        <source>Axes:</source>
        <translation>坐标轴：</translation>
    </message>
    <message>
        <source>East, then north</source>
        <translation>先东后北</translation>
    </message>
    <message>
        <source>North, then east</source>
        <translation>先北后东</translation>
    </message>
    <message>
        <source>Join lines:</source>
        <translation>连接线：</translation>
    </message>
    <message>
        <source>By named ends, if any</source>
        <translation>按端点名称（如有）</translation>
    </message>
    <message>
        <source>By position</source>
        <translation>按位置</translation>
    </message>
    <message>
        <source>Tolerance (m):</source>
        <translation>容差 (m)：</translation>
    </message>
    <message>
        <source>Ends that are no farther apart are joined</source>
        <translation>相距不超过此值的端点将被连接</translation>
    </message>
    <message>
        <source>Layers:</source>
        <translation>图层：</translation>
    </message>
    <message>
        <source>all</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>The names of those to read, with semicolons between them</source>
        <translation>要读取的图层名称，用分号分隔</translation>
    </message>
    <message>
        <source>Velocity (m/s):</source>
        <translation>流速 (m/s)：</translation>
    </message>
    <message>
        <source>none: ample pipes</source>
        <translation>无：管道容量充足</translation>
    </message>
    <message>
        <source>Rates each pipe by its diameter</source>
        <translation>按管径确定每条管道的额定容量</translation>
    </message>
    <message>
        <source>Tanks:</source>
        <translation>水池：</translation>
    </message>
    <message>
        <source>Sources, unconfirmed</source>
        <translation>源点（未确认）</translation>
    </message>
    <message>
        <source>Are sources</source>
        <translation>是源点</translation>
    </message>
    <message>
        <source>Only pass water on</source>
        <translation>仅转输</translation>
    </message>
    <message>
        <source>Closed links:</source>
        <translation>关闭的连接：</translation>
    </message>
    <message>
        <source>Stay closed</source>
        <translation>保持关闭</translation>
    </message>
    <message>
        <source>Are opened</source>
        <translation>全部打开</translation>
    </message>
</context>
<context>
    <name>flowrel::ImportDialog</name>
    <message>
        <source>Import from the clipboard</source>
        <translation>从剪贴板导入</translation>
    </message>
    <message>
        <source>Import %1</source>
        <translation>导入 %1</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>弧</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>节点</translation>
    </message>
    <message>
        <source>Supplies</source>
        <translation>供给</translation>
    </message>
    <message>
        <source>Demands</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>导入(&amp;I)</translation>
    </message>
    <message>
        <source>The reading was cancelled.</source>
        <translation>读取已取消。</translation>
    </message>
    <message>
        <source>none; rated %1</source>
        <translation>无；额定容量 %1</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Arcs as they are read</source>
        <translation>读取到的弧</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>端点</translation>
    </message>
    <message>
        <source>Capacity: probability</source>
        <translation>容量：概率</translation>
    </message>
    <message>
        <source>Reading…</source>
        <translation>正在读取…</translation>
    </message>
    <message>
        <source>Read as %1. Nodes: %2. Arcs: %3. Sources: %4. Sinks: %5.</source>
        <translation>按 %1 读取。节点：%2。弧：%3。源点：%4。汇点：%5。</translation>
    </message>
    <message>
        <source>Arcs with no states yet: %1. Give defaults on the left, or states later.</source>
        <translation>尚无状态的弧：%1 条。请在左侧给出默认值，或稍后设定状态。</translation>
    </message>
    <message>
        <source>Account of the import</source>
        <translation>导入说明</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>业务</translation>
    </message>
    <message>
        <source>Map</source>
        <translation>地图</translation>
    </message>
</context>
<context>
    <name>flowrel::InputTables</name>
    <message>
        <source>Capacity: probability</source>
        <translation>容量：概率</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>元件</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>元件</translation>
    </message>
    <message>
        <source>Minimal working vectors</source>
        <translation>极小工作向量</translation>
    </message>
    <message>
        <source>Maximal failing vectors</source>
        <translation>极大失效向量</translation>
    </message>
    <message>
        <source>Capacities, in the order of the components</source>
        <translation>容量（按元件顺序）</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>源点</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>源点</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>节点</translation>
    </message>
    <message>
        <source>unlimited</source>
        <translation>无限</translation>
    </message>
    <message>
        <source>Sinks</source>
        <translation>汇点</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>弧</translation>
    </message>
    <message>
        <source>Arc</source>
        <translation>弧</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>undirected</source>
        <translation>无向</translation>
    </message>
    <message>
        <source>directed</source>
        <translation>有向</translation>
    </message>
    <message>
        <source>The nodes (%1 of them) never fail and limit nothing.</source>
        <translation>节点（共 %1 个）从不故障，也不限制流量。</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>节点</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Passes flow on</source>
        <translation>允许转运</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Commodities</source>
        <translation>商品</translation>
    </message>
    <message>
        <source>Commodity</source>
        <translation>商品</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Units demanded</source>
        <translation>需求单位数</translation>
    </message>
    <message>
        <source>Demand scenarios</source>
        <translation>需求场景</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>概率</translation>
    </message>
    <message>
        <source>Sink</source>
        <translation>汇点</translation>
    </message>
    <message>
        <source>Shared risks</source>
        <translation>共因风险</translation>
    </message>
    <message>
        <source>Risk</source>
        <translation>风险</translation>
    </message>
    <message>
        <source>Member</source>
        <translation>成员</translation>
    </message>
    <message>
        <source>%1 is duplicated</source>
        <translation>%1 加倍</translation>
    </message>
    <message>
        <source>%1 gets the states %2</source>
        <translation>%1 的状态改为 %2</translation>
    </message>
    <message>
        <source>A new arc between %1 and %2, with the states %3</source>
        <translation>在 %1 与 %2 之间新增一条弧，状态为 %3</translation>
    </message>
    <message>
        <source>A new arc from %1 to %2, with the states %3</source>
        <translation>新增一条从 %1 到 %2 的弧，状态为 %3</translation>
    </message>
    <message>
        <source>Candidate upgrades, none of which is applied</source>
        <translation>候选升级措施（均未应用）</translation>
    </message>
    <message>
        <source>Upgrade</source>
        <translation>升级措施</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变更</translation>
    </message>
    <message>
        <source>States; a node or a source with none is unlimited</source>
        <translation>状态；没有状态的节点或源点容量无限</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>Repair time (h)</source>
        <translation>修复时间（h）</translation>
    </message>
    <message>
        <source>Stores</source>
        <translation>储能</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>储能</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>能量</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>功率</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>效率</translation>
    </message>
    <message>
        <source>Full at the start</source>
        <translation>初始储量比例</translation>
    </message>
    <message>
        <source>Profiles, of %1 steps of %2 h</source>
        <translation>时序曲线，共 %1 个时段，每段 %2 小时</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>时序曲线</translation>
    </message>
    <message>
        <source>Followed by</source>
        <translation>适用于</translation>
    </message>
    <message>
        <source>Lowest</source>
        <translation>最小值</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均值</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>duplex</source>
        <translation>双工</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>业务</translation>
    </message>
    <message>
        <source>Name or id</source>
        <translation>名称或 ID</translation>
    </message>
    <message>
        <source>From</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>To</source>
        <translation>终点</translation>
    </message>
    <message>
        <source>Longest path</source>
        <translation>最长路径</translation>
    </message>
    <message>
        <source>The flow may cost at most %1.</source>
        <translation>流的费用最多为 %1。</translation>
    </message>
    <message>
        <source>Assumed by the user</source>
        <translation>用户的假设</translation>
    </message>
</context>
<context>
    <name>flowrel::Inspector</name>
    <message>
        <source>What the distribution belongs to</source>
        <translation>分布所属的对象</translation>
    </message>
    <message>
        <source>Give this one to all</source>
        <translation>将此分布应用于全部</translation>
    </message>
    <message>
        <source>Capacity of the arcs</source>
        <translation>弧的容量</translation>
    </message>
    <message>
        <source>Capacity of the node</source>
        <translation>节点的容量</translation>
    </message>
    <message>
        <source>Capacity of the nodes</source>
        <translation>各节点的容量</translation>
    </message>
    <message>
        <source>%1 arcs</source>
        <translation>%1 条弧</translation>
    </message>
    <message>
        <source>%1 nodes</source>
        <translation>%1 个节点</translation>
    </message>
    <message>
        <source>Without a distribution it has no limit and never fails.</source>
        <translation>没有分布时，其容量无限且从不故障。</translation>
    </message>
    <message>
        <source>Their distributions differ. This is the first one&apos;s; an edit gives it to all.</source>
        <translation>它们的分布各不相同。此处显示第一个的分布，编辑后将应用于全部。</translation>
    </message>
    <message>
        <source>Change distribution</source>
        <translation>更改分布</translation>
    </message>
    <message>
        <source>Supply of the sources</source>
        <translation>各源点的供给</translation>
    </message>
    <message>
        <source>Sources: %1</source>
        <translation>源点：%1 个</translation>
    </message>
    <message>
        <source>Those with no rating get no states from shares: %1.</source>
        <translation>没有额定容量的元件无法由比例得到状态：%1 个。</translation>
    </message>
</context>
<context>
    <name>flowrel::ItemForm</name>
    <message>
        <source>Both ways</source>
        <translation>双向</translation>
    </message>
    <message>
        <source>Is a source</source>
        <translation>是源点</translation>
    </message>
    <message>
        <source>From</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>Reconnect arc</source>
        <translation>重新连接弧</translation>
    </message>
    <message>
        <source>To</source>
        <translation>终点</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>Change demand</source>
        <translation>更改需求</translation>
    </message>
    <message>
        <source>A node with a demand is a sink</source>
        <translation>有需求的节点即为汇点</translation>
    </message>
    <message>
        <source>Change direction</source>
        <translation>更改方向</translation>
    </message>
    <message>
        <source>Make source</source>
        <translation>设为源点</translation>
    </message>
    <message>
        <source>Remove source</source>
        <translation>移除源点</translation>
    </message>
    <message>
        <source>They differ</source>
        <translation>各不相同</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
</context>
<context>
    <name>flowrel::ItemList</name>
    <message>
        <source>No.</source>
        <translation>序号</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>概率</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>规模</translation>
    </message>
    <message>
        <source>Capacities</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>元件</translation>
    </message>
    <message>
        <source>That all the cut&apos;s components have no capacity</source>
        <translation>割集中所有元件容量均为零的概率</translation>
    </message>
    <message>
        <source>That all the path&apos;s components have some capacity</source>
        <translation>路集中所有元件均有容量的概率</translation>
    </message>
    <message>
        <source>That every capacity is at most that of the vector</source>
        <translation>各容量均不高于该向量的概率</translation>
    </message>
    <message>
        <source>That every capacity is at least that of the vector</source>
        <translation>各容量均不低于该向量的概率</translation>
    </message>
    <message>
        <source>The number of components</source>
        <translation>元件个数</translation>
    </message>
    <message>
        <source>How many components are below their highest state</source>
        <translation>低于最高状态的元件个数</translation>
    </message>
    <message>
        <source>How many components are above their lowest state</source>
        <translation>高于最低状态的元件个数</translation>
    </message>
    <message>
        <source>none are needed</source>
        <translation>无需任何元件</translation>
    </message>
</context>
<context>
    <name>flowrel::ItemText</name>
    <message>
        <source>%1 with probability %2</source>
        <translation>%1，概率为 %2</translation>
    </message>
    <message>
        <source>Sink with a demand of %1</source>
        <translation>汇点，需求为 %1</translation>
    </message>
    <message>
        <source>Sink with no demand</source>
        <translation>汇点，未设需求</translation>
    </message>
    <message>
        <source>Rated at %1</source>
        <translation>额定容量 %1</translation>
    </message>
    <message>
        <source>It has no distribution yet.</source>
        <translation>尚未设定分布。</translation>
    </message>
    <message>
        <source>%1, unlimited</source>
        <translation>%1，无限制</translation>
    </message>
    <message>
        <source>Flaw in the map: %1</source>
        <translation>地图缺陷：%1</translation>
    </message>
</context>
<context>
    <name>flowrel::Job</name>
    <message>
        <source>The memory ran out. Your network is unchanged.</source>
        <translation>内存不足。您的网络未被改动。</translation>
    </message>
    <message>
        <source>The work failed unexpectedly: %1</source>
        <translation>任务意外失败：%1</translation>
    </message>
</context>
<context>
    <name>flowrel::JobBar</name>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>进度</translation>
    </message>
    <message>
        <source>Finish now and keep the best answer so far</source>
        <translation>立即结束并保留目前最佳的结果</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
</context>
<context>
    <name>flowrel::ListsPage</name>
    <message>
        <source>What to list</source>
        <translation>列出的内容</translation>
    </message>
    <message>
        <source>Minimal cuts</source>
        <translation>最小割集</translation>
    </message>
    <message>
        <source>Minimal paths</source>
        <translation>最小路集</translation>
    </message>
    <message>
        <source>d-MCs: maximal, with flow ≤ d</source>
        <translation>d-MC：流量 ≤ d 的极大向量</translation>
    </message>
    <message>
        <source>d-MPs: minimal, with flow ≥ d</source>
        <translation>d-MP：流量 ≥ d 的极小向量</translation>
    </message>
    <message>
        <source>by the demand</source>
        <translation>按需求</translation>
    </message>
    <message>
        <source>Leave it empty for the vectors that just meet, or just miss, the demand</source>
        <translation>留空则列出恰好满足或恰好不满足需求的向量</translation>
    </message>
    <message>
        <source>Level d:</source>
        <translation>水平 d：</translation>
    </message>
    <message>
        <source>Cuts, paths and vectors</source>
        <translation>割集、路集与向量</translation>
    </message>
    <message>
        <source>The cut</source>
        <translation>割集</translation>
    </message>
    <message>
        <source>The path</source>
        <translation>路集</translation>
    </message>
    <message>
        <source>Below their highest state</source>
        <translation>低于最高状态</translation>
    </message>
    <message>
        <source>Above their lowest state</source>
        <translation>高于最低状态</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>复制</translation>
    </message>
    <message>
        <source>Found: %1.</source>
        <translation>找到：%1 个。</translation>
    </message>
    <message>
        <source>Only the first %1 are shown. The command line lists all.</source>
        <translation>仅显示前 %1 个。命令行可列出全部。</translation>
    </message>
    <message>
        <source>The level is d = %1.</source>
        <translation>水平为 d = %1。</translation>
    </message>
    <message>
        <source>The capacities are those of %1.</source>
        <translation>容量依次对应 %1。</translation>
    </message>
    <message>
        <source>Left out, since they can never occur: %1.</source>
        <translation>因不可能发生而略去：%1 个。</translation>
    </message>
</context>
<context>
    <name>flowrel::LiveAnalysis</name>
    <message>
        <source>Pin the curve</source>
        <translation>固定曲线</translation>
    </message>
    <message>
        <source>Pinned %1</source>
        <translation>固定 %1</translation>
    </message>
</context>
<context>
    <name>flowrel::LooksPanel</name>
    <message>
        <source>Capacity</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>可用率</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>着色依据</translation>
    </message>
    <message>
        <source>The result below</source>
        <translation>下方的结果</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Label by</source>
        <translation>标注依据</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>Live recomputing is paused.</source>
        <translation>实时计算已暂停。</translation>
    </message>
    <message>
        <source>The network is not complete yet.</source>
        <translation>网络尚不完整。</translation>
    </message>
    <message>
        <source>approximate</source>
        <translation>近似</translation>
    </message>
</context>
<context>
    <name>flowrel::MainWindow</name>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>问题（%1）</translation>
    </message>
    <message>
        <source>Nodes: %1   Arcs: %2</source>
        <translation>节点：%1   弧：%2</translation>
    </message>
    <message>
        <source>Drag or use the arrow keys to move. Right-click for source and sink. Double-click to rename.</source>
        <translation>拖动或用方向键移动。右击可设为源点或汇点。双击可重命名。</translation>
    </message>
    <message>
        <source>Double-click adds a node. Drag a node onto another to join them. Scroll to zoom; hold Space and drag to pan.</source>
        <translation>双击添加节点。将节点拖到另一节点上可连接。滚动可缩放；按住空格键拖动可平移。</translation>
    </message>
    <message>
        <source>As the &amp;system</source>
        <translation>跟随系统(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>浅色(&amp;L)</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>深色(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Undo: %1</source>
        <translation>撤销(&amp;U)：%1</translation>
    </message>
    <message>
        <source>&amp;Redo: %1</source>
        <translation>重做(&amp;R)：%1</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>新建(&amp;N)</translation>
    </message>
    <message>
        <source>New from pa&amp;ttern…</source>
        <translation>按模式新建(&amp;T)…</translation>
    </message>
    <message>
        <source>New &amp;window</source>
        <translation>新建窗口(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>示例(&amp;X)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;as…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>&amp;Close window</source>
        <translation>关闭窗口(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Find by name</source>
        <translation>按名称查找(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Edit distribution</source>
        <translation>编辑分布(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Network</source>
        <translation>网络(&amp;N)</translation>
    </message>
    <message>
        <source>A&amp;rrange</source>
        <translation>排列(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>放大(&amp;I)</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>缩小(&amp;O)</translation>
    </message>
    <message>
        <source>&amp;Fit the network</source>
        <translation>适应窗口(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Go to the drawing</source>
        <translation>转到网络图(&amp;G)</translation>
    </message>
    <message>
        <source>&amp;Reset the panels</source>
        <translation>重置面板(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Theme</source>
        <translation>主题(&amp;T)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言 (&amp;Language)</translation>
    </message>
    <message>
        <source>&amp;Analysis</source>
        <translation>分析(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Compute now</source>
        <translation>立即计算(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Pause live recomputing</source>
        <translation>暂停实时计算(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Method and budgets</source>
        <translation>方法与限额(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册（英文）(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;About Flowrel</source>
        <translation>关于 Flowrel(&amp;A)</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>工具栏</translation>
    </message>
    <message>
        <source>Pi&amp;n the curve to compare</source>
        <translation>固定曲线以供比较(&amp;N)</translation>
    </message>
    <message>
        <source>How likely is a network to carry its demand?</source>
        <translation>网络满足其需求的概率有多大？</translation>
    </message>
    <message>
        <source>A network to open or import.</source>
        <translation>要打开或导入的网络。</translation>
    </message>
    <message>
        <source>Method and budgets</source>
        <translation>方法与限额</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
    <message>
        <source>Model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>Edit the rating, the availability or the states on the right. Drag one of an arc&apos;s round handles to reconnect it.</source>
        <translation>在右侧编辑额定容量、可用率或状态。拖动弧的圆形手柄可重新连接。</translation>
    </message>
    <message>
        <source>Start pa&amp;ge</source>
        <translation>起始页(&amp;G)</translation>
    </message>
    <message>
        <source>All &amp;digits</source>
        <translation>全部位数(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Enlarge the drawing, or show the result again</source>
        <translation>扩大网络图或重新显示结果(&amp;E)</translation>
    </message>
    <message>
        <source>Import pro&amp;files…</source>
        <translation>导入时序曲线(&amp;F)…</translation>
    </message>
    <message>
        <source>Import profiles</source>
        <translation>导入时序曲线</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>表格 (*.csv *.tsv *.txt *.xlsx);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Import traffic</source>
        <translation>导入业务</translation>
    </message>
    <message>
        <source>Import hazard areas</source>
        <translation>导入灾害区域</translation>
    </message>
</context>
<context>
    <name>flowrel::Navigator</name>
    <message>
        <source>Navigator</source>
        <translation>导航栏</translation>
    </message>
</context>
<context>
    <name>flowrel::NetworkForm</name>
    <message>
        <source>Click an arc or a node for its rating and outage data, or edit them for</source>
        <translation>单击弧或节点可查看其额定容量和停运数据，也可以批量编辑</translation>
    </message>
    <message>
        <source>All arcs</source>
        <translation>所有弧</translation>
    </message>
    <message>
        <source>All sources</source>
        <translation>所有源点</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>Assumed when it was imported</source>
        <translation>导入时的假设</translation>
    </message>
    <message>
        <source>Change description</source>
        <translation>更改说明</translation>
    </message>
    <message>
        <source>Flow follows</source>
        <translation>流遵循</translation>
    </message>
    <message>
        <source>Change the routing</source>
        <translation>更改路由</translation>
    </message>
</context>
<context>
    <name>flowrel::NetworkTables</name>
    <message>
        <source>Arcs</source>
        <translation>弧</translation>
    </message>
    <message>
        <source>Drag from one node to another to draw an arc.</source>
        <translation>从一个节点拖到另一个节点可画弧。</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>节点</translation>
    </message>
    <message>
        <source>Double-click in the drawing to add a node.</source>
        <translation>在网络图中双击可添加节点。</translation>
    </message>
    <message>
        <source>Sources</source>
        <translation>源点</translation>
    </message>
    <message>
        <source>Right-click a node to make it a source.</source>
        <translation>右击节点可将其设为源点。</translation>
    </message>
    <message>
        <source>Add at selected node</source>
        <translation>在所选节点添加</translation>
    </message>
    <message>
        <source>Add source</source>
        <translation>添加源点</translation>
    </message>
    <message>
        <source>Several sources may sit on one node, as generators do</source>
        <translation>一个节点上可有多个源点，例如多台发电机</translation>
    </message>
    <message>
        <source>Remove source</source>
        <translation>移除源点</translation>
    </message>
    <message>
        <source>Sinks</source>
        <translation>汇点</translation>
    </message>
    <message>
        <source>Right-click a node to make it a sink.</source>
        <translation>右击节点可将其设为汇点。</translation>
    </message>
    <message>
        <source>Add sink</source>
        <translation>添加汇点</translation>
    </message>
    <message>
        <source>Remove sink</source>
        <translation>移除汇点</translation>
    </message>
    <message>
        <source>Commodities</source>
        <translation>商品</translation>
    </message>
    <message>
        <source>Commodities travel from one source to one sink in whole units that cannot be split. Most networks need none.</source>
        <translation>商品以不可拆分的整数单位从一个源点运往一个汇点。大多数网络无需设置。</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Add commodity</source>
        <translation>添加商品</translation>
    </message>
    <message>
        <source>Commodity %1</source>
        <translation>商品 %1</translation>
    </message>
    <message>
        <source>Remove commodity</source>
        <translation>移除商品</translation>
    </message>
    <message>
        <source>Stores</source>
        <translation>储能</translation>
    </message>
    <message>
        <source>A store, such as a battery or a tank, covers shortfalls and refills from what is spare. Only “Good years and bad” counts it.</source>
        <translation>储能（如电池或水箱）弥补缺额，并利用富余量补充。只有“好年份与坏年份”会计入它。</translation>
    </message>
    <message>
        <source>Add store</source>
        <translation>添加储能</translation>
    </message>
    <message>
        <source>Remove store</source>
        <translation>删除储能</translation>
    </message>
</context>
<context>
    <name>flowrel::NextSteps</name>
    <message>
        <source>Open a file…</source>
        <translation>打开文件…</translation>
    </message>
    <message>
        <source>Edit them all</source>
        <translation>全部编辑</translation>
    </message>
    <message>
        <source>Make source</source>
        <translation>设为源点</translation>
    </message>
    <message>
        <source>Make sink</source>
        <translation>设为汇点</translation>
    </message>
    <message>
        <source>Choose a node</source>
        <translation>选择节点</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>已完成</translation>
    </message>
    <message>
        <source>To do</source>
        <translation>待完成</translation>
    </message>
    <message>
        <source>The network is drawn.</source>
        <translation>网络已绘制。</translation>
    </message>
    <message>
        <source>Draw nodes and arcs, or open a network.</source>
        <translation>绘制节点和弧，或打开一个网络。</translation>
    </message>
    <message>
        <source>Each arc has a distribution. Click an arc to change it.</source>
        <translation>每条弧都已有分布。单击弧可更改。</translation>
    </message>
    <message>
        <source>Choose a source, where the flow starts.</source>
        <translation>选择源点，即流量的起点。</translation>
    </message>
    <message>
        <source>There is a source.</source>
        <translation>已有源点。</translation>
    </message>
    <message>
        <source>Choose a sink, where the flow is needed.</source>
        <translation>选择汇点，即需要流量之处。</translation>
    </message>
    <message>
        <source>There is a sink.</source>
        <translation>已有汇点。</translation>
    </message>
    <message>
        <source>Steps to the answer</source>
        <translation>得出结果的步骤</translation>
    </message>
    <message>
        <source>With faults a year, a template or several states</source>
        <translation>使用年故障次数、模板或多个状态</translation>
    </message>
    <message>
        <source>Change rating</source>
        <translation>更改额定容量</translation>
    </message>
    <message>
        <source>such as 100</source>
        <translation>例如 100</translation>
    </message>
    <message>
        <source>Change availability</source>
        <translation>更改可用率</translation>
    </message>
    <message>
        <source>such as 99.9%</source>
        <translation>例如 99.9%</translation>
    </message>
    <message>
        <source>Change demand</source>
        <translation>更改需求</translation>
    </message>
    <message>
        <source>Give a rating to the arcs that have none: %1</source>
        <translation>为没有额定容量的弧指定额定容量：%1 条</translation>
    </message>
    <message>
        <source>Each arc needs a rating.</source>
        <translation>每条弧都需要额定容量。</translation>
    </message>
    <message>
        <source>Give an availability to the arcs that have none: %1</source>
        <translation>为没有可用率的弧指定可用率：%1 条</translation>
    </message>
    <message>
        <source>Each arc needs an availability, or a distribution.</source>
        <translation>每条弧都需要可用率或分布。</translation>
    </message>
    <message>
        <source>Each arc has a rating.</source>
        <translation>每条弧都有额定容量。</translation>
    </message>
    <message>
        <source>The demand is given.</source>
        <translation>需求已给定。</translation>
    </message>
    <message>
        <source>Give a demand to each sink that has none</source>
        <translation>为每个没有需求的汇点指定需求</translation>
    </message>
    <message>
        <source>Give the demand</source>
        <translation>请给出需求</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>单位：%1</translation>
    </message>
    <message>
        <source>The traffic says where the flow starts.</source>
        <translation>业务指明了流的起点。</translation>
    </message>
    <message>
        <source>The traffic says where it is needed.</source>
        <translation>业务指明了流的去处。</translation>
    </message>
    <message>
        <source>By rule…</source>
        <translation>按规则…</translation>
    </message>
    <message>
        <source>Breaks a km and year, by material, diameter or any other attribute</source>
        <translation>按材质、管径或其他任何属性给出每公里每年的破损次数</translation>
    </message>
</context>
<context>
    <name>flowrel::NoticeBar</name>
    <message>
        <source>Close this message</source>
        <translation>关闭此消息</translation>
    </message>
</context>
<context>
    <name>flowrel::OutageForm</name>
    <message>
        <source>The capacity when all is well. Changing it scales the distribution.</source>
        <translation>一切正常时的容量。更改后分布将按比例缩放。</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>可用率</translation>
    </message>
    <message>
        <source>The share of the time at the full rating, such as 99.9%</source>
        <translation>处于额定容量的时间比例，例如 99.9%</translation>
    </message>
    <message>
        <source>Faults a year</source>
        <translation>年故障次数</translation>
    </message>
    <message>
        <source>Repair time (h)</source>
        <translation>修复时间（h）</translation>
    </message>
    <message>
        <source>The mean time back to the full rating</source>
        <translation>恢复到额定容量的平均时间</translation>
    </message>
    <message>
        <source>Change rating</source>
        <translation>更改额定容量</translation>
    </message>
    <message>
        <source>Change availability</source>
        <translation>更改可用率</translation>
    </message>
    <message>
        <source>Change faults a year</source>
        <translation>更改年故障次数</translation>
    </message>
    <message>
        <source>Change repair time</source>
        <translation>更改修复时间</translation>
    </message>
    <message>
        <source>Supply</source>
        <translation>供给</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>额定容量</translation>
    </message>
    <message>
        <source>They differ</source>
        <translation>各不相同</translation>
    </message>
    <message>
        <source>such as 99.9%</source>
        <translation>例如 99.9%</translation>
    </message>
    <message>
        <source>needed too</source>
        <translation>也需填写</translation>
    </message>
    <message>
        <source>With the repair time, they give the availability. Write 0.3/km for faults a km and year, or 4000 h for a mean time to failure (MTTF).</source>
        <translation>与修复时间一起得出可用率。输入 0.3/km 表示每公里每年的故障次数，输入 4000 h 表示平均无故障时间（MTTF）。</translation>
    </message>
    <message>
        <source>2, 0.3/km or 4000 h</source>
        <translation>2、0.3/km 或 4000 h</translation>
    </message>
</context>
<context>
    <name>flowrel::Overview</name>
    <message>
        <source>The network.</source>
        <translation>网络图。</translation>
    </message>
    <message>
        <source>There is no curve. %1</source>
        <translation>没有曲线。%1</translation>
    </message>
    <message>
        <source>Components take their states independently of each other.</source>
        <translation>各元件的状态相互独立。</translation>
    </message>
    <message>
        <source>Components take their states independently, but for the shared risks.</source>
        <translation>除共因风险外，各元件的状态相互独立。</translation>
    </message>
    <message>
        <source>Probabilities are long-run fractions of time, and a year has 8760 hours.</source>
        <translation>概率指长期时间占比，一年按 8760 小时计。</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1（共 %2）</translation>
    </message>
    <message>
        <source>These never fail by themselves: %1 arcs, %2 sources and %3 nodes.</source>
        <translation>以下元件自身从不失效：%1 条弧、%2 个源点和 %3 个节点。</translation>
    </message>
    <message>
        <source>No demand was given. The curve shows how likely each demand is to be met.</source>
        <translation>未给定需求。曲线显示各需求得到满足的概率。</translation>
    </message>
    <message>
        <source>The result is exact.</source>
        <translation>结果是精确的。</translation>
    </message>
    <message>
        <source>These are certified bounds: the true figure lies between them.</source>
        <translation>这是严格界限：真实值位于两者之间。</translation>
    </message>
    <message>
        <source>This is an estimate by sampling, with its 95% interval.</source>
        <translation>这是抽样得到的估计，附 95% 区间。</translation>
    </message>
    <message>
        <source>Reliability %1, unreliability %2.</source>
        <translation>可靠度 %1，不可靠度 %2。</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>可靠度</translation>
    </message>
    <message>
        <source>Unreliability</source>
        <translation>不可靠度</translation>
    </message>
    <message>
        <source>Unreliability, low</source>
        <translation>不可靠度下限</translation>
    </message>
    <message>
        <source>Unreliability, high</source>
        <translation>不可靠度上限</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>What the answer rests on</source>
        <translation>结果所依据的假设</translation>
    </message>
    <message>
        <source>The section on assumptions has %1 more.</source>
        <translation>“假设”一节中另有 %1 条。</translation>
    </message>
    <message>
        <source>When imported: %1</source>
        <translation>导入时：%1</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>概览</translation>
    </message>
    <message>
        <source>“%1” (arcs: %2)</source>
        <translation>“%1”（%2 条弧）</translation>
    </message>
    <message>
        <source>The failure data are the user&apos;s assumptions, by these rules, and no records: %1.</source>
        <translation>故障数据是用户按以下规则作出的假设，并非实际记录：%1。</translation>
    </message>
</context>
<context>
    <name>flowrel::PagePreview</name>
    <message>
        <source>Preview of the page</source>
        <translation>页面预览</translation>
    </message>
    <message>
        <source>Pa&amp;ge:</source>
        <translation>页码(&amp;G)：</translation>
    </message>
    <message>
        <source>P&amp;revious</source>
        <translation>上一页(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Next</source>
        <translation>下一页(&amp;N)</translation>
    </message>
</context>
<context>
    <name>flowrel::ParameterField</name>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
</context>
<context>
    <name>flowrel::PatternDialog</name>
    <message>
        <source>&amp;Undirected arcs</source>
        <translation>无向弧(&amp;U)</translation>
    </message>
    <message>
        <source>New from pattern</source>
        <translation>按模式新建</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>Ring</source>
        <translation>环形</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>梯形</translation>
    </message>
    <message>
        <source>Complete</source>
        <translation>完全图</translation>
    </message>
    <message>
        <source>Random</source>
        <translation>随机</translation>
    </message>
    <message>
        <source>&amp;Pattern</source>
        <translation>模式(&amp;P)</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>节点</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行数</translation>
    </message>
    <message>
        <source>Arcs</source>
        <translation>弧</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>Distribution of every arc:</source>
        <translation>每条弧的分布：</translation>
    </message>
    <message>
        <source>Columns</source>
        <translation>列数</translation>
    </message>
    <message>
        <source>Rungs</source>
        <translation>横档数</translation>
    </message>
</context>
<context>
    <name>flowrel::PlainWords</name>
    <message>
        <source>%1%</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>roughly %1</source>
        <translation>大致 %1</translation>
    </message>
    <message>
        <source>1 in %1</source>
        <translation>%1 分之一</translation>
    </message>
    <message>
        <source>1 in %1 million</source>
        <translation>%1 × 10⁶ 分之一</translation>
    </message>
    <message>
        <source>1 in %1 billion</source>
        <translation>%1 × 10⁹ 分之一</translation>
    </message>
    <message>
        <source>1 in %1 trillion</source>
        <translation>%1 万亿分之一</translation>
    </message>
    <message>
        <source>%1 hours a year</source>
        <translation>每年 %1 小时</translation>
    </message>
    <message>
        <source>%1 minutes a year</source>
        <translation>每年 %1 分钟</translation>
    </message>
    <message>
        <source>%1 seconds a year</source>
        <translation>每年 %1 秒</translation>
    </message>
    <message>
        <source>up to %1</source>
        <translation>至多 %1</translation>
    </message>
    <message>
        <source>minus %1</source>
        <translation>负 %1</translation>
    </message>
</context>
<context>
    <name>flowrel::Plot</name>
    <message>
        <source>Scroll or drag a box to zoom. Double-click to see it all again.</source>
        <translation>滚动或拖出方框可缩放。双击可恢复全图。</translation>
    </message>
</context>
<context>
    <name>flowrel::ProblemsTable</name>
    <message>
        <source>Error</source>
        <translation>错误</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>警告</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Problem</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Problems</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>No problems.</source>
        <translation>没有问题。</translation>
    </message>
    <message>
        <source>%1 The same holds for %2 more.</source>
        <translation>%1 另有 %2 处情况相同。</translation>
    </message>
</context>
<context>
    <name>flowrel::ProfileDialog</name>
    <message>
        <source>Nothing (click to choose)</source>
        <translation>无（单击以选择）</translation>
    </message>
    <message>
        <source>Source %1</source>
        <translation>源点 %1</translation>
    </message>
    <message>
        <source>Sink %1</source>
        <translation>汇点 %1</translation>
    </message>
    <message>
        <source>The sinks of region %1</source>
        <translation>区域 %1 的汇点</translation>
    </message>
    <message>
        <source>Arc %1</source>
        <translation>弧 %1</translation>
    </message>
    <message>
        <source>Node %1</source>
        <translation>节点 %1</translation>
    </message>
    <message>
        <source>Nothing</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Import profiles</source>
        <translation>导入时序曲线</translation>
    </message>
    <message>
        <source>The series</source>
        <translation>各序列</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>序列</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>时段数</translation>
    </message>
    <message>
        <source>Highest value</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Followed by</source>
        <translation>适用于</translation>
    </message>
    <message>
        <source>What was read</source>
        <translation>读取的内容</translation>
    </message>
    <message>
        <source>&amp;Import</source>
        <translation>导入(&amp;I)</translation>
    </message>
    <message>
        <source>Cancelled. Change a choice to start again.</source>
        <translation>已取消。更改任一选项即可重新开始。</translation>
    </message>
    <message>
        <source>As they seem</source>
        <translation>自动判断</translation>
    </message>
    <message>
        <source>Amounts, such as MW</source>
        <translation>实际量，如 MW</translation>
    </message>
    <message>
        <source>Factors</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>As it seems</source>
        <translation>自动判断</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Comma</source>
        <translation>逗号</translation>
    </message>
    <message>
        <source>The values are</source>
        <translation>数值为</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>小数点符号</translation>
    </message>
    <message>
        <source>Hours in a step</source>
        <translation>每时段小时数</translation>
    </message>
    <message>
        <source>All other demands</source>
        <translation>所有其他需求</translation>
    </message>
    <message>
        <source>Traffic %1</source>
        <translation>业务 %1</translation>
    </message>
</context>
<context>
    <name>flowrel::ProfilesPage</name>
    <message>
        <source>Days</source>
        <translation>天</translation>
    </message>
    <message>
        <source>Hours</source>
        <translation>小时</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>Profiles</source>
        <translation>时序曲线</translation>
    </message>
    <message>
        <source>The chosen profile</source>
        <translation>所选时序曲线</translation>
    </message>
    <message>
        <source>A profile makes a demand or a capacity change over time. Import a table with a row for each hour and a column for each series.</source>
        <translation>时序曲线使需求或容量随时间变化。请导入每小时一行、每个序列一列的表格。</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>时序曲线</translation>
    </message>
    <message>
        <source>Rename profile</source>
        <translation>重命名时序曲线</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>平均值</translation>
    </message>
    <message>
        <source>Highest</source>
        <translation>最大值</translation>
    </message>
    <message>
        <source>Followed by</source>
        <translation>适用于</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>Remove profile</source>
        <translation>删除时序曲线</translation>
    </message>
    <message>
        <source>Assign to</source>
        <translation>指定给</translation>
    </message>
    <message>
        <source>Assign profile</source>
        <translation>指定时序曲线</translation>
    </message>
    <message>
        <source>All sinks</source>
        <translation>所有汇点</translation>
    </message>
    <message>
        <source>The selected sinks</source>
        <translation>所选汇点</translation>
    </message>
    <message>
        <source>The selected sources</source>
        <translation>所选源点</translation>
    </message>
    <message>
        <source>The selected arcs</source>
        <translation>所选的弧</translation>
    </message>
    <message>
        <source>All traffic</source>
        <translation>全部业务</translation>
    </message>
</context>
<context>
    <name>flowrel::RankedBars</name>
    <message>
        <source>The first %1 of %2</source>
        <translation>前 %1 项，共 %2 项</translation>
    </message>
</context>
<context>
    <name>flowrel::Recovery</name>
    <message>
        <source>Unsaved work could not be recovered after a crash. %1</source>
        <translation>若程序崩溃，未保存的工作将无法恢复。%1</translation>
    </message>
</context>
<context>
    <name>flowrel::ReliabilityScale</name>
    <message>
        <source>Reliability</source>
        <translation>可靠度</translation>
    </message>
</context>
<context>
    <name>flowrel::ReportDialog</name>
    <message>
        <source>Export report</source>
        <translation>导出报告</translation>
    </message>
    <message>
        <source>Print report</source>
        <translation>打印报告</translation>
    </message>
    <message>
        <source>&amp;Save as…</source>
        <translation>另存为(&amp;S)…</translation>
    </message>
    <message>
        <source>&amp;Print…</source>
        <translation>打印(&amp;P)…</translation>
    </message>
    <message>
        <source>Cancelled. Change a choice to start again.</source>
        <translation>已取消。更改任一选项即可重新开始。</translation>
    </message>
    <message>
        <source>Paper:</source>
        <translation>纸张：</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF 文档</translation>
    </message>
    <message>
        <source>Web page</source>
        <translation>网页</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel 工作簿</translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation>正在写入报告…</translation>
    </message>
    <message>
        <source>The report was not saved.</source>
        <translation>报告未保存。</translation>
    </message>
    <message>
        <source>Printing…</source>
        <translation>正在打印…</translation>
    </message>
    <message>
        <source>The report was not printed.</source>
        <translation>报告未打印。</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1：</translation>
    </message>
    <message>
        <source>After the overview:</source>
        <translation>概览之后：</translation>
    </message>
    <message>
        <source>Map with the results, for a GIS</source>
        <translation>带结果的地图（供 GIS 使用）</translation>
    </message>
    <message>
        <source>The map was saved.</source>
        <translation>地图已保存。</translation>
    </message>
</context>
<context>
    <name>flowrel::ResultChapters</name>
    <message>
        <source>Not computed. %1</source>
        <translation>未计算。%1</translation>
    </message>
    <message>
        <source>These figures are exact.</source>
        <translation>这些数值是精确的。</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>可靠度</translation>
    </message>
    <message>
        <source>Unreliability</source>
        <translation>不可靠度</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>The network never carries any flow.</source>
        <translation>网络无法承载任何流量。</translation>
    </message>
    <message>
        <source>%1 of the curve&apos;s %2 steps (the xlsx and CSV reports have all)</source>
        <translation>曲线 %2 个台阶中的 %1 个（xlsx 和 CSV 报告包含全部）</translation>
    </message>
    <message>
        <source>This network</source>
        <translation>当前网络</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>方案</translation>
    </message>
    <message>
        <source>A pinned variant has the demand and the figures that it had when it was pinned.</source>
        <translation>已固定的方案保持固定时的需求和数值。</translation>
    </message>
    <message>
        <source>These figures are approximate. A range, or Low and High, gives certified bounds.</source>
        <translation>这些数值是近似值。范围或下限与上限给出严格界限。</translation>
    </message>
    <message>
        <source>These figures are estimates. A range, or Low and High, gives the 95% interval.</source>
        <translation>这些数值是估计值。范围或下限与上限给出 95% 区间。</translation>
    </message>
</context>
<context>
    <name>flowrel::ResultPage</name>
    <message>
        <source>Compute</source>
        <translation>计算</translation>
    </message>
    <message>
        <source>Live recomputing is paused.</source>
        <translation>实时计算已暂停。</translation>
    </message>
    <message>
        <source>The analysis was cancelled.</source>
        <translation>分析已取消。</translation>
    </message>
    <message>
        <source>Computing…</source>
        <translation>正在计算…</translation>
    </message>
    <message>
        <source>The result appears here once the network is complete.</source>
        <translation>网络完整后，结果将显示在此处。</translation>
    </message>
</context>
<context>
    <name>flowrel::ResultText</name>
    <message>
        <source>Result: %1, by %2 in %3 s</source>
        <translation>结果：%1，方法 %2，用时 %3 秒</translation>
    </message>
</context>
<context>
    <name>flowrel::RiskTable</name>
    <message>
        <source>Shared risks</source>
        <translation>共因风险</translation>
    </message>
    <message>
        <source>A shared risk is one event, such as a cut duct or a storm, that drops all its members to their lowest states. Select the members in the drawing and press Add.</source>
        <translation>共因风险是使其所有成员降至最低状态的单一事件，如管道被挖断或风暴。请在网络图中选择成员，然后按“添加”。</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Add shared risk</source>
        <translation>添加共因风险</translation>
    </message>
    <message>
        <source>Risk %1</source>
        <translation>风险 %1</translation>
    </message>
    <message>
        <source>Set members</source>
        <translation>设置成员</translation>
    </message>
    <message>
        <source>Change shared risk</source>
        <translation>更改共因风险</translation>
    </message>
    <message>
        <source>Make what is selected in the drawing the members of the selected risk</source>
        <translation>将网络图中选中的对象设为所选风险的成员</translation>
    </message>
    <message>
        <source>Remove shared risk</source>
        <translation>移除共因风险</translation>
    </message>
    <message>
        <source>Draw an area</source>
        <translation>绘制区域</translation>
    </message>
    <message>
        <source>A flood or a landslide, as a shared risk of all that it touches</source>
        <translation>洪水或滑坡，作为其触及的所有元件的共因风险</translation>
    </message>
    <message>
        <source>Import areas…</source>
        <translation>导入区域…</translation>
    </message>
</context>
<context>
    <name>flowrel::RuleDialog</name>
    <message>
        <source>Add a failure rule</source>
        <translation>添加故障规则</translation>
    </message>
    <message>
        <source>For the arcs where:</source>
        <translation>适用的弧：</translation>
    </message>
    <message>
        <source>all; or such as kind=pipe and diameter&lt;200</source>
        <translation>全部；或如 kind=pipe and diameter&lt;200</translation>
    </message>
    <message>
        <source>Attributes: %1</source>
        <translation>属性：%1</translation>
    </message>
    <message>
        <source>Breaks a year, or availability:</source>
        <translation>年破损次数或可用率：</translation>
    </message>
    <message>
        <source>such as 0.3/km, 2/year or 99.8%</source>
        <translation>如 0.3/km、2/year 或 99.8%</translation>
    </message>
    <message>
        <source>Repair time:</source>
        <translation>修复时间：</translation>
    </message>
    <message>
        <source>such as 12 h</source>
        <translation>如 12 h</translation>
    </message>
    <message>
        <source>The report marks these figures as your own assumptions.</source>
        <translation>报告会将这些数值标为您自己的假设。</translation>
    </message>
    <message>
        <source>It applies to %1 of %2 arcs.</source>
        <translation>适用于 %2 条弧中的 %1 条。</translation>
    </message>
</context>
<context>
    <name>flowrel::ScenarioTable</name>
    <message>
        <source>Scenarios</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>Normalise</source>
        <translation>归一化</translation>
    </message>
    <message>
        <source>A scenario is one outcome of the sinks&apos; demands, such as a winter peak, with its probability. The reliability is then their weighted mean.</source>
        <translation>场景是各汇点需求的一种可能取值（如冬季高峰）及其概率。可靠度为各场景的加权平均。</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Scale…</source>
        <translation>缩放…</translation>
    </message>
    <message>
        <source>Set the selected scenarios&apos; demands to a percentage of the sinks&apos; own</source>
        <translation>将所选场景的需求设为汇点自身需求的某一百分比</translation>
    </message>
    <message>
        <source>Remove scenario</source>
        <translation>移除场景</translation>
    </message>
    <message>
        <source>Sum is %1: normalise</source>
        <translation>总和为 %1：归一化</translation>
    </message>
    <message>
        <source>Change scenario</source>
        <translation>更改场景</translation>
    </message>
    <message>
        <source>its own</source>
        <translation>自身需求</translation>
    </message>
    <message>
        <source>The sink&apos;s demand in this scenario. Left empty, it keeps its own.</source>
        <translation>汇点在此场景中的需求。留空则保持其自身需求。</translation>
    </message>
    <message>
        <source>Add scenario</source>
        <translation>添加场景</translation>
    </message>
    <message>
        <source>Scenario %1</source>
        <translation>场景 %1</translation>
    </message>
    <message>
        <source>Scale the demands</source>
        <translation>缩放需求</translation>
    </message>
    <message>
        <source>Percentage of the sinks&apos; own demands:</source>
        <translation>汇点自身需求的百分比：</translation>
    </message>
    <message>
        <source>Scale scenario</source>
        <translation>缩放场景</translation>
    </message>
    <message>
        <source>Normalise scenarios</source>
        <translation>归一化场景</translation>
    </message>
</context>
<context>
    <name>flowrel::Scene</name>
    <message>
        <source>source</source>
        <translation>源点</translation>
    </message>
    <message>
        <source>source and sink</source>
        <translation>源点兼汇点</translation>
    </message>
    <message>
        <source>sink</source>
        <translation>汇点</translation>
    </message>
</context>
<context>
    <name>flowrel::SceneLabels</name>
    <message>
        <source>Glow: %1</source>
        <translation>高亮：%1</translation>
    </message>
    <message>
        <source>Cross: degraded</source>
        <translation>叉号：降级</translation>
    </message>
    <message>
        <source>Labels: %1</source>
        <translation>标注：%1</translation>
    </message>
    <message>
        <source>Square: source</source>
        <translation>方形：源点</translation>
    </message>
    <message>
        <source>Diamond: sink</source>
        <translation>菱形：汇点</translation>
    </message>
    <message>
        <source>Wider arc: more capacity</source>
        <translation>弧越粗：容量越大</translation>
    </message>
    <message>
        <source>Dashed arc: needs a distribution</source>
        <translation>虚线弧：缺少分布</translation>
    </message>
    <message>
        <source>Double rim: can fail</source>
        <translation>双层边框：可能故障</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1：</translation>
    </message>
</context>
<context>
    <name>flowrel::StartPage</name>
    <message>
        <source>How likely is your network to carry its demand?</source>
        <translation>您的网络满足需求的可能性有多大？</translation>
    </message>
    <message>
        <source>Import your own file…</source>
        <translation>导入您自己的文件…</translation>
    </message>
    <message>
        <source>Open a Flowrel file…</source>
        <translation>打开 Flowrel 文件…</translation>
    </message>
    <message>
        <source>Draw a network</source>
        <translation>绘制网络</translation>
    </message>
    <message>
        <source>Spreadsheets, CSV, GraphML, MATPOWER and more. You can also drop a file here.</source>
        <translation>电子表格、CSV、GraphML、MATPOWER 等。也可以将文件拖放到此处。</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>最近的文件</translation>
    </message>
    <message>
        <source>Examples</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>No recent files</source>
        <translation>没有最近的文件</translation>
    </message>
</context>
<context>
    <name>flowrel::StateBars</name>
    <message>
        <source>Bar chart of the distribution</source>
        <translation>分布的条形图</translation>
    </message>
</context>
<context>
    <name>flowrel::StudyPage</name>
    <message>
        <source>Figures of “%1”</source>
        <translation>“%1”的指标</translation>
    </message>
    <message>
        <source>Figure</source>
        <translation>指标</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>数值</translation>
    </message>
    <message>
        <source>So far.</source>
        <translation>目前的结果。</translation>
    </message>
    <message>
        <source>Which table to show</source>
        <translation>显示哪个表格</translation>
    </message>
</context>
<context>
    <name>flowrel::StudyTable</name>
    <message>
        <source>Chart or table</source>
        <translation>图表或表格</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Bars</source>
        <translation>条形图</translation>
    </message>
    <message>
        <source>Ranking of the components</source>
        <translation>元件排名</translation>
    </message>
    <message>
        <source>Rank by</source>
        <translation>排序依据</translation>
    </message>
    <message>
        <source>%1:</source>
        <translation>%1：</translation>
    </message>
    <message>
        <source>Show the negligible rows too (%1)</source>
        <translation>同时显示可忽略的行（%1）</translation>
    </message>
    <message>
        <source>Chart</source>
        <translation>图表</translation>
    </message>
</context>
<context>
    <name>flowrel::SupergraphView</name>
    <message>
        <source>super source</source>
        <translation>超级源点</translation>
    </message>
    <message>
        <source>super sink</source>
        <translation>超级汇点</translation>
    </message>
    <message>
        <source>Supergraph</source>
        <translation>扩展图</translation>
    </message>
    <message>
        <source>Each sink is joined to one super sink by an arc that always has the capacity of its demand. All demands are met exactly when these arcs can all be filled.</source>
        <translation>每个汇点都通过一条容量恒等于其需求的弧连到同一个超级汇点。当且仅当这些弧都能饱和时，全部需求得到满足。</translation>
    </message>
</context>
<context>
    <name>flowrel::SystemEditor</name>
    <message>
        <source>Kind of vectors</source>
        <translation>向量类型</translation>
    </message>
    <message>
        <source>Minimal working vectors: it works at or above any of them</source>
        <translation>极小工作向量：不低于其中任一向量即工作</translation>
    </message>
    <message>
        <source>Maximal failing vectors: it fails at or below any of them</source>
        <translation>极大失效向量：不高于其中任一向量即失效</translation>
    </message>
    <message>
        <source>Change the kind of vectors</source>
        <translation>更改向量类型</translation>
    </message>
    <message>
        <source>This system has no drawing. It is known by its components and its vectors.</source>
        <translation>此系统没有网络图，它由元件和向量给出。</translation>
    </message>
    <message>
        <source>Components of the system</source>
        <translation>系统的元件</translation>
    </message>
    <message>
        <source>Change states</source>
        <translation>更改状态</translation>
    </message>
    <message>
        <source>Add component</source>
        <translation>添加元件</translation>
    </message>
    <message>
        <source>States…</source>
        <translation>状态…</translation>
    </message>
    <message>
        <source>Remove components</source>
        <translation>移除元件</translation>
    </message>
    <message>
        <source>Boundary vectors</source>
        <translation>边界向量</translation>
    </message>
    <message>
        <source>Add vector</source>
        <translation>添加向量</translation>
    </message>
    <message>
        <source>Paste vectors</source>
        <translation>粘贴向量</translation>
    </message>
    <message>
        <source>Remove vectors</source>
        <translation>移除向量</translation>
    </message>
    <message>
        <source>Change vector</source>
        <translation>更改向量</translation>
    </message>
</context>
<context>
    <name>flowrel::Table</name>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
</context>
<context>
    <name>flowrel::TablePage</name>
    <message>
        <source>Filter</source>
        <translation>筛选</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Remove the selected rows</source>
        <translation>移除所选行</translation>
    </message>
    <message>
        <source>All columns</source>
        <translation>所有列</translation>
    </message>
    <message>
        <source>Also show the columns that few networks need, such as repair times</source>
        <translation>同时显示很少用到的列，例如修复时间</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>粘贴</translation>
    </message>
</context>
<context>
    <name>flowrel::TemplateDialog</name>
    <message>
        <source>&amp;Keep each one&apos;s own capacity, where it has one</source>
        <translation>如有自身容量则保留(&amp;K)</translation>
    </message>
    <message>
        <source>Distribution from a template</source>
        <translation>由模板生成分布</translation>
    </message>
    <message>
        <source>Up or down, by availability</source>
        <translation>正常或停运，按可用率</translation>
    </message>
    <message>
        <source>Up or down, by MTBF and MTTR</source>
        <translation>正常或停运，按 MTBF 和 MTTR</translation>
    </message>
    <message>
        <source>Up or down, by outages a year</source>
        <translation>正常或停运，按年停运次数</translation>
    </message>
    <message>
        <source>Identical units in parallel</source>
        <translation>相同单元并联</translation>
    </message>
    <message>
        <source>Full, derated or down</source>
        <translation>满额、降额或停运</translation>
    </message>
    <message>
        <source>&amp;Template</source>
        <translation>模板(&amp;T)</translation>
    </message>
    <message>
        <source>Full capacity</source>
        <translation>满额容量</translation>
    </message>
    <message>
        <source>Number of units</source>
        <translation>单元数</translation>
    </message>
    <message>
        <source>Capacity of each</source>
        <translation>每个单元的容量</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>可用率</translation>
    </message>
    <message>
        <source>Mean time between failures (hours)</source>
        <translation>平均故障间隔时间（小时）</translation>
    </message>
    <message>
        <source>Mean time to repair (hours)</source>
        <translation>平均修复时间（小时）</translation>
    </message>
    <message>
        <source>Outages a year</source>
        <translation>年停运次数</translation>
    </message>
    <message>
        <source>Hours for each outage</source>
        <translation>每次停运小时数</translation>
    </message>
    <message>
        <source>Share of capacity when derated</source>
        <translation>降额时的容量比例</translation>
    </message>
    <message>
        <source>Probability of being derated</source>
        <translation>降额概率</translation>
    </message>
    <message>
        <source>Probability of being down</source>
        <translation>停运概率</translation>
    </message>
    <message>
        <source>States: %1</source>
        <translation>状态：%1</translation>
    </message>
    <message>
        <source>The first one gets %1. Each of the others gets the same for its own capacity.</source>
        <translation>第一个得到 %1。其余各个按自身容量得到相同的分布。</translation>
    </message>
</context>
<context>
    <name>flowrel::Text</name>
    <message>
        <source>one of %1</source>
        <translation>%1 之一</translation>
    </message>
    <message>
        <source>%1 See flowrel-cli %2 --help.</source>
        <translation>%1 请参阅 flowrel-cli %2 --help。</translation>
    </message>
    <message>
        <source>--%1 can be given only once.</source>
        <translation>--%1 只能指定一次。</translation>
    </message>
    <message>
        <source>--%1 needs %2, not “%3”.</source>
        <translation>--%1 需要%2，而不是“%3”。</translation>
    </message>
    <message>
        <source>a number from %1 to %2</source>
        <translation>%1 到 %2 之间的数</translation>
    </message>
    <message>
        <source>a number of at least %1</source>
        <translation>不小于 %1 的数</translation>
    </message>
    <message>
        <source>a whole number of at least %1</source>
        <translation>不小于 %1 的整数</translation>
    </message>
    <message>
        <source>a percentage from 0% to 100%</source>
        <translation>0% 到 100% 之间的百分数</translation>
    </message>
    <message>
        <source>A command is needed.

%1</source>
        <translation>需要一个命令。

%1</translation>
    </message>
    <message>
        <source>There is no command “%1”. See flowrel-cli --help.</source>
        <translation>没有命令“%1”。请参阅 flowrel-cli --help。</translation>
    </message>
    <message>
        <source>There are %1 more, which --json lists.</source>
        <translation>另有 %1 项，可用 --json 列出。</translation>
    </message>
    <message>
        <source>What to list must be cuts, paths, d-mcs or d-mps, not “%1”.</source>
        <translation>列出的内容必须是 cuts、paths、d-mcs 或 d-mps，而不是“%1”。</translation>
    </message>
    <message>
        <source>FIELD=NAME, where FIELD is one of %1</source>
        <translation>字段=名称，其中字段为 %1 之一</translation>
    </message>
    <message>
        <source>pairs such as 0:0.05,1:0.25,2:0.7</source>
        <translation>形如 0:0.05,1:0.25,2:0.7 的数对</translation>
    </message>
    <message>
        <source>--states: %1.</source>
        <translation>--states：%1。</translation>
    </message>
    <message>
        <source>--directed and --undirected contradict each other.</source>
        <translation>--directed 与 --undirected 相互矛盾。</translation>
    </message>
    <message>
        <source>NODE or NODE=DEMAND, with a demand of at least 0</source>
        <translation>“节点”或“节点=需求”，且需求不小于 0</translation>
    </message>
    <message>
        <source>The file&apos;s scenarios were set aside for the demands on the command line.</source>
        <translation>已忽略文件中的场景，改用命令行给出的需求。</translation>
    </message>
    <message>
        <source>The file&apos;s own sources were also taken out of its shared risks and upgrades.</source>
        <translation>文件原有的源点也已从其共因风险和升级措施中移除。</translation>
    </message>
    <message>
        <source>--demand needs just one sink, and the network has %1. Use --sink NODE=DEMAND.</source>
        <translation>--demand 要求只有一个汇点，而网络有 %1 个。请使用 --sink 节点=需求。</translation>
    </message>
    <message>
        <source>Cannot write the output: %1</source>
        <translation>无法写入输出：%1</translation>
    </message>
    <message>
        <source>none, or some of %1</source>
        <translation>none，或 %1 中的若干项</translation>
    </message>
    <message>
        <source>-o OUT is needed, to name the report&apos;s file.</source>
        <translation>需要用 -o 指定报告文件。</translation>
    </message>
    <message>
        <source>unlimited</source>
        <translation>无限</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 至 %2</translation>
    </message>
    <message>
        <source>no downtime</source>
        <translation>无停运时间</translation>
    </message>
    <message>
        <source>%1 days a year</source>
        <translation>每年 %1 天</translation>
    </message>
    <message>
        <source>%1 hours a year</source>
        <translation>每年 %1 小时</translation>
    </message>
    <message>
        <source>%1 minutes a year</source>
        <translation>每年 %1 分钟</translation>
    </message>
    <message>
        <source>%1 seconds a year</source>
        <translation>每年 %1 秒</translation>
    </message>
    <message>
        <source>exact</source>
        <translation>精确</translation>
    </message>
    <message>
        <source>certified bounds</source>
        <translation>严格上下界</translation>
    </message>
    <message>
        <source>estimate (95% interval)</source>
        <translation>估计（95% 置信区间）</translation>
    </message>
    <message>
        <source>A name cannot be empty.</source>
        <translation>名称不能为空。</translation>
    </message>
    <message>
        <source>The name “%1” is already taken.</source>
        <translation>名称“%1”已被使用。</translation>
    </message>
    <message>
        <source>Automatic layouts need the program dot. Install the package graphviz.</source>
        <translation>自动布局需要 dot 程序。请安装 graphviz 软件包。</translation>
    </message>
    <message>
        <source>Graphviz could not lay out the network: %1</source>
        <translation>Graphviz 无法对网络进行布局：%1</translation>
    </message>
    <message>
        <source>“%1” could be a decimal or a number in the thousands. Write %2 or %3.</source>
        <translation>“%1”可能是小数，也可能是带千位分隔符的数。请写成 %2 或 %3。</translation>
    </message>
    <message>
        <source>“%1” is not a number of 0 or more.</source>
        <translation>“%1”不是非负数。</translation>
    </message>
    <message>
        <source>“%1” is not a whole number up to a thousand million.</source>
        <translation>“%1”不是十亿以内的整数。</translation>
    </message>
    <message>
        <source>“%1” is not a probability. Give a number from 0 to 1, or a percentage with its sign.</source>
        <translation>“%1”不是概率。请输入 0 到 1 之间的数，或带百分号的百分数。</translation>
    </message>
    <message>
        <source>“%1” is not a capacity and its probability.</source>
        <translation>“%1”不是容量及其概率。</translation>
    </message>
    <message>
        <source>The states for every arc: %1.</source>
        <translation>每条弧的状态：%1。</translation>
    </message>
    <message>
        <source>Pasted network</source>
        <translation>粘贴的网络</translation>
    </message>
    <message>
        <source>“%1” exists already. Replace it?</source>
        <translation>“%1”已存在。是否替换？</translation>
    </message>
    <message>
        <source>CSV with commas</source>
        <translation>逗号分隔的 CSV</translation>
    </message>
    <message>
        <source>CSV with semicolons and decimal commas</source>
        <translation>分号分隔、以逗号作小数点的 CSV</translation>
    </message>
    <message>
        <source>Text with tabs</source>
        <translation>制表符分隔的文本</translation>
    </message>
    <message>
        <source>The file holds no nodes or arcs.</source>
        <translation>文件中没有节点或弧。</translation>
    </message>
    <message>
        <source>Every arc was given the states %1.</source>
        <translation>已将每条弧的状态设为 %1。</translation>
    </message>
    <message>
        <source>Arcs with no rating (%1 of them) were given a capacity of %2.</source>
        <translation>已将没有额定容量的弧（%1 条）的容量设为 %2。</translation>
    </message>
    <message>
        <source>Arcs with only a rating (%1 of them) were given an availability of %2.</source>
        <translation>已将只有额定容量的弧（%1 条）的可用率设为 %2。</translation>
    </message>
    <message>
        <source>The default availability was not used, since no arc has only a rating.</source>
        <translation>没有只含额定容量的弧，因此未使用默认可用率。</translation>
    </message>
    <message>
        <source>“%1” under “%2”: %3</source>
        <translation>“%2”列中的“%1”：%3</translation>
    </message>
    <message>
        <source>This is not a number.</source>
        <translation>这不是数字。</translation>
    </message>
    <message>
        <source>This may be %1 or %2. Choose the decimal mark (--decimal-mark point or --decimal-mark comma).</source>
        <translation>它可能是 %1 或 %2。请选择小数点符号（--decimal-mark point 或 --decimal-mark comma）。</translation>
    </message>
    <message>
        <source>Other numbers in the table have “%1” as their decimal mark, so %2.</source>
        <translation>表中其他数字以“%1”作小数点，因此 %2。</translation>
    </message>
    <message>
        <source>This cannot be negative.</source>
        <translation>不能为负数。</translation>
    </message>
    <message>
        <source>These coordinates are not numbers, and were left out: %1.</source>
        <translation>以下坐标不是数字，已忽略：%1。</translation>
    </message>
    <message>
        <source>This must be a whole number.</source>
        <translation>必须是整数。</translation>
    </message>
    <message>
        <source>An amount is needed, not a percentage.</source>
        <translation>此处需要数量，而不是百分数。</translation>
    </message>
    <message>
        <source>Its unit, %1, cannot be converted to %2, which came first.</source>
        <translation>其单位 %1 无法换算为先出现的单位 %2。</translation>
    </message>
    <message>
        <source>Volt-amperes and watts were taken to be the same.</source>
        <translation>已将伏安与瓦视为相同。</translation>
    </message>
    <message>
        <source>Amounts in %1 were converted to %2.</source>
        <translation>已将以 %1 计的数量换算为 %2。</translation>
    </message>
    <message>
        <source>These columns were read as percentages: %1.</source>
        <translation>以下列已按百分数读取：%1。</translation>
    </message>
    <message>
        <source>A probability must be from 0 to 1, or from 0% to 100%.</source>
        <translation>概率必须在 0 到 1 或 0% 到 100% 之间。</translation>
    </message>
    <message>
        <source>A probability must be a fraction or a percentage, but the heading says “%1”.</source>
        <translation>概率必须是小数或百分数，但表头写的是“%1”。</translation>
    </message>
    <message>
        <source>“%1” was taken to be in hours.</source>
        <translation>已将“%1”的单位视为小时。</translation>
    </message>
    <message>
        <source>%1 is not a unit of time.</source>
        <translation>%1 不是时间单位。</translation>
    </message>
    <message>
        <source>“%1” was taken to count outages a year.</source>
        <translation>已将“%1”视为年停运次数。</translation>
    </message>
    <message>
        <source>%1 is not a number of outages in a span of time, such as 1/year.</source>
        <translation>%1 不是单位时间的停运次数（如 1/year）。</translation>
    </message>
    <message>
        <source>States are written like 0:0.05 1:0.25 2:0.7.</source>
        <translation>状态应写成 0:0.05 1:0.25 2:0.7 的形式。</translation>
    </message>
    <message>
        <source>Probabilities that sum to 100 were read as percentages.</source>
        <translation>总和为 100 的概率已按百分数读取。</translation>
    </message>
    <message>
        <source>There is no column or attribute “%1”. There are: %2.</source>
        <translation>没有名为“%1”的列或属性。现有：%2。</translation>
    </message>
    <message>
        <source>Not read, of the arcs&apos; data: %1.</source>
        <translation>弧的数据中未读取：%1。</translation>
    </message>
    <message>
        <source>Not read, of the nodes&apos; data: %1.</source>
        <translation>节点的数据中未读取：%1。</translation>
    </message>
    <message>
        <source>Not read, of the supplies&apos; data: %1.</source>
        <translation>供给的数据中未读取：%1。</translation>
    </message>
    <message>
        <source>Not read, of the demands&apos; data: %1.</source>
        <translation>需求的数据中未读取：%1。</translation>
    </message>
    <message>
        <source>Headings were understood as follows: %1.</source>
        <translation>表头的含义识别如下：%1。</translation>
    </message>
    <message>
        <source>These columns were read as the probabilities of the capacities that head them: %1.</source>
        <translation>以下列已按其表头所示容量的概率读取：%1。</translation>
    </message>
    <message>
        <source>%1 is not UTF-8, and was read as %2. If names look wrong, choose another encoding (--encoding).</source>
        <translation>%1 不是 UTF-8，已按 %2 读取。若名称显示有误，请选择其他编码（--encoding）。</translation>
    </message>
    <message>
        <source>The encoding %1 is unknown.</source>
        <translation>未知编码 %1。</translation>
    </message>
    <message>
        <source>The file is not valid %1 text.</source>
        <translation>文件不是有效的 %1 文本。</translation>
    </message>
    <message>
        <source>This is a binary file of a kind that Flowrel does not read.</source>
        <translation>这是 Flowrel 无法读取的二进制文件。</translation>
    </message>
    <message>
        <source>There are more columns or attributes than the limit of %1.</source>
        <translation>列或属性的数量超过上限 %1。</translation>
    </message>
    <message>
        <source>This quotation mark is never closed.</source>
        <translation>此引号未闭合。</translation>
    </message>
    <message>
        <source>Columns were taken to be parted by spaces.</source>
        <translation>已按空格分列。</translation>
    </message>
    <message>
        <source>Of the DIMACS problems, only “max” is read, not “%1”.</source>
        <translation>DIMACS 问题中只能读取“max”，不能读取“%1”。</translation>
    </message>
    <message>
        <source>“%1” is not “n NODE s”, “n NODE t”, “a FROM TO CAPACITY” or a comment.</source>
        <translation>“%1”不是“n 节点 s”“n 节点 t”“a 起点 终点 容量”或注释。</translation>
    </message>
    <message>
        <source>This comment is never closed.</source>
        <translation>此注释未闭合。</translation>
    </message>
    <message>
        <source>This bracket is never closed.</source>
        <translation>此括号未闭合。</translation>
    </message>
    <message>
        <source>The file holds several graphs, and only the first was read.</source>
        <translation>文件包含多个图，仅读取了第一个。</translation>
    </message>
    <message>
        <source>The end of the file</source>
        <translation>文件结尾</translation>
    </message>
    <message>
        <source>The file ends too soon.</source>
        <translation>文件过早结束。</translation>
    </message>
    <message>
        <source>%1 is needed here, not “%2”.</source>
        <translation>此处需要%1，而不是“%2”。</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>“%1”</translation>
    </message>
    <message>
        <source>A name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>A quoted text</source>
        <translation>带引号的文本</translation>
    </message>
    <message>
        <source>The graph is past the limit of %1 nodes, %2 arcs or %3 values.</source>
        <translation>图超过了 %1 个节点、%2 条弧或 %3 个值的上限。</translation>
    </message>
    <message>
        <source>These groups were left out, and their members kept: %1.</source>
        <translation>已忽略以下分组，但保留其成员：%1。</translation>
    </message>
    <message>
        <source>The graph is strict, so repeated arcs between these nodes were merged: %1.</source>
        <translation>该图为 strict 图，因此已合并以下节点之间重复的弧：%1。</translation>
    </message>
    <message>
        <source>The id %1 has a control character, or a space at one end, which only .flowrel can keep.</source>
        <translation>ID %1 含有控制字符或首尾空格，只有 .flowrel 能保留。</translation>
    </message>
    <message>
        <source>Id</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>From</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>To</source>
        <translation>终点</translation>
    </message>
    <message>
        <source>Both ends</source>
        <translation>两个端点</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>Node</source>
        <translation>节点</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Capacity</source>
        <translation>容量</translation>
    </message>
    <message>
        <source>Availability</source>
        <translation>可用率</translation>
    </message>
    <message>
        <source>Unavailability</source>
        <translation>不可用率</translation>
    </message>
    <message>
        <source>Mean time between failures</source>
        <translation>平均故障间隔时间</translation>
    </message>
    <message>
        <source>Outages a year</source>
        <translation>年停运次数</translation>
    </message>
    <message>
        <source>Repair time</source>
        <translation>修复时间</translation>
    </message>
    <message>
        <source>Probability of the state</source>
        <translation>状态的概率</translation>
    </message>
    <message>
        <source>List of states</source>
        <translation>状态列表</translation>
    </message>
    <message>
        <source>In service</source>
        <translation>在运</translation>
    </message>
    <message>
        <source>Source or sink</source>
        <translation>源点或汇点</translation>
    </message>
    <message>
        <source>Supply</source>
        <translation>供给</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>Priority</source>
        <translation>优先级</translation>
    </message>
    <message>
        <source>Passes flow on</source>
        <translation>允许转运</translation>
    </message>
    <message>
        <source>Latitude</source>
        <translation>纬度</translation>
    </message>
    <message>
        <source>Longitude</source>
        <translation>经度</translation>
    </message>
    <message>
        <source>X</source>
        <translation>X</translation>
    </message>
    <message>
        <source>Y</source>
        <translation>Y</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1：%2</translation>
    </message>
    <message>
        <source>%1, line %2: %3</source>
        <translation>%1，第 %2 行：%3</translation>
    </message>
    <message>
        <source>The nesting is deeper than the limit of %1.</source>
        <translation>嵌套深度超过上限 %1。</translation>
    </message>
    <message>
        <source>There are more rows than the limit of %1.</source>
        <translation>行数超过上限 %1。</translation>
    </message>
    <message>
        <source>There are more values than the limit of %1.</source>
        <translation>值的数量超过上限 %1。</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>这是文件夹，不是文件。</translation>
    </message>
    <message>
        <source>Cannot read %1: %2</source>
        <translation>无法读取 %1：%2</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MiB.</source>
        <translation>文件大小超过上限 %1 MiB。</translation>
    </message>
    <message>
        <source>Cannot write %1: %2</source>
        <translation>无法写入 %1：%2</translation>
    </message>
    <message>
        <source>This is an old .xls workbook, or one with a password. Save it as a plain .xlsx.</source>
        <translation>这是旧版 .xls 工作簿或带密码的工作簿。请另存为普通的 .xlsx。</translation>
    </message>
    <message>
        <source>The file is compressed with gzip. Unpack it first.</source>
        <translation>文件经过 gzip 压缩。请先解压。</translation>
    </message>
    <message>
        <source>Side tables and choices of columns are for other formats than Flowrel&apos;s own.</source>
        <translation>附表和列的选择仅适用于 Flowrel 自身格式以外的格式。</translation>
    </message>
    <message>
        <source>All arcs were made directed, as asked.</source>
        <translation>已按要求将所有弧设为有向。</translation>
    </message>
    <message>
        <source>All arcs were made undirected, as asked.</source>
        <translation>已按要求将所有弧设为无向。</translation>
    </message>
    <message>
        <source>Networks (%1);;All files (*)</source>
        <translation>网络 (%1);;所有文件 (*)</translation>
    </message>
    <message>
        <source>Each state must be [capacity, probability].</source>
        <translation>每个状态必须是 [容量, 概率]。</translation>
    </message>
    <message>
        <source>A component is named by one key, “arc”, “node” or “source”, and its id.</source>
        <translation>元件由一个键（“arc”“node”或“source”）及其 ID 指定。</translation>
    </message>
    <message>
        <source>It must be “duplicate”, “replace” or “add-arc”.</source>
        <translation>必须是“duplicate”“replace”或“add-arc”。</translation>
    </message>
    <message>
        <source>Just one of “lowerBoundary” and “upperBoundary” is needed.</source>
        <translation>“lowerBoundary”和“upperBoundary”必须且只能给出一个。</translation>
    </message>
    <message>
        <source>This is JSON, but not a Flowrel file: it lacks &quot;format&quot;: &quot;flowrel&quot;.</source>
        <translation>这是 JSON，但不是 Flowrel 文件：缺少 &quot;format&quot;: &quot;flowrel&quot;。</translation>
    </message>
    <message>
        <source>It must be 1 or more.</source>
        <translation>必须不小于 1。</translation>
    </message>
    <message>
        <source>The file is in format version %1, and this Flowrel reads up to version %2. Open it with a newer Flowrel.</source>
        <translation>文件的格式版本为 %1，而此 Flowrel 最高只能读取版本 %2。请用较新的 Flowrel 打开。</translation>
    </message>
    <message>
        <source>A key is needed here, not “%1”.</source>
        <translation>此处需要一个键，而不是“%1”。</translation>
    </message>
    <message>
        <source>“%1” has no value.</source>
        <translation>“%1”没有值。</translation>
    </message>
    <message>
        <source>“directed” must be 0 or 1.</source>
        <translation>“directed”必须是 0 或 1。</translation>
    </message>
    <message>
        <source>These keys repeat in a node or an edge, and only their first value was read: %1.</source>
        <translation>以下键在节点或边中重复出现，仅读取了第一个值：%1。</translation>
    </message>
    <message>
        <source>The node has no id.</source>
        <translation>节点没有 ID。</translation>
    </message>
    <message>
        <source>These groups have arcs of their own, and became nodes that are not joined to their members: %1.</source>
        <translation>以下分组自身带有弧，已转为节点，且不与其成员相连：%1。</translation>
    </message>
    <message>
        <source>This is XML, but not GraphML: it begins with &lt;%1&gt;.</source>
        <translation>这是 XML，但不是 GraphML：它以 &lt;%1&gt; 开头。</translation>
    </message>
    <message>
        <source>A hyperedge has no meaning in a flow network.</source>
        <translation>超边在流网络中没有意义。</translation>
    </message>
    <message>
        <source>These rows above the table were skipped: %1.</source>
        <translation>已跳过表格上方的以下行：%1。</translation>
    </message>
    <message>
        <source>There are no headings here.</source>
        <translation>此处没有表头。</translation>
    </message>
    <message>
        <source>Row %1 of %2 was taken for the headings (--header-row changes this).</source>
        <translation>已将 %2 的第 %1 行视为表头（可用 --header-row 更改）。</translation>
    </message>
    <message>
        <source>%1 was taken to have no headings (--header-row changes this).</source>
        <translation>已将 %1 视为没有表头（可用 --header-row 更改）。</translation>
    </message>
    <message>
        <source>Rows that repeat the headings were skipped.</source>
        <translation>已跳过重复表头的行。</translation>
    </message>
    <message>
        <source>These comments were skipped: %1.</source>
        <translation>已跳过以下注释：%1。</translation>
    </message>
    <message>
        <source>This row has %1 cells, and the table has %2 columns. A name or a number that holds the separator needs quotation marks.</source>
        <translation>此行有 %1 个单元格，而表格有 %2 列。含有分隔符的名称或数字需要加引号。</translation>
    </message>
    <message>
        <source>“%1” does not name two nodes, as “A -&gt; B” does.</source>
        <translation>“%1”没有像“A -&gt; B”那样给出两个节点。</translation>
    </message>
    <message>
        <source>These rows describe no arc, and were skipped: %1.</source>
        <translation>以下行未描述任何弧，已跳过：%1。</translation>
    </message>
    <message>
        <source>A state needs both a capacity and a probability.</source>
        <translation>状态需要同时给出容量和概率。</translation>
    </message>
    <message>
        <source>The arcs&apos; ids repeat, so the arcs were numbered afresh. None was merged.</source>
        <translation>弧的 ID 有重复，因此已重新编号。未合并任何弧。</translation>
    </message>
    <message>
        <source>These arc ids repeat, and the later arcs were renamed: %1.</source>
        <translation>以下弧 ID 重复，后出现的弧已重命名：%1。</translation>
    </message>
    <message>
        <source>Arcs whose direction the file does not give were taken to be undirected (--directed changes this).</source>
        <translation>文件未给出方向的弧已视为无向（可用 --directed 更改）。</translation>
    </message>
    <message>
        <source>No columns for the arcs&apos; two ends were recognised among: %1. Head them “from” and “to”, or choose them (--column from=NAME --column to=NAME).</source>
        <translation>在以下列中未识别出弧的两个端点：%1。请将表头设为“from”和“to”，或手动选择（--column from=名称 --column to=名称）。</translation>
    </message>
    <message>
        <source>Rows with the same id and ends were read as the states of one arc.</source>
        <translation>ID 和端点相同的行已作为同一条弧的各个状态读取。</translation>
    </message>
    <message>
        <source>Each arc&apos;s probability was read as its availability.</source>
        <translation>每条弧的概率已作为其可用率读取。</translation>
    </message>
    <message>
        <source>The arc lacks one of its ends.</source>
        <translation>弧缺少一个端点。</translation>
    </message>
    <message>
        <source>Arcs with an availability but no capacity were given a capacity of %1.</source>
        <translation>已将有可用率但没有容量的弧的容量设为 %1。</translation>
    </message>
    <message>
        <source>These arcs join a node to itself; they are kept and have no effect: %1.</source>
        <translation>以下弧的两端是同一节点；已保留，但不起作用：%1。</translation>
    </message>
    <message>
        <source>No column of node names was recognised. Head it “node”, or choose it (--column %1.node=NAME).</source>
        <translation>未识别出节点名称列。请将表头设为“node”，或手动选择（--column %1.node=名称）。</translation>
    </message>
    <message>
        <source>The node&apos;s name is missing.</source>
        <translation>缺少节点名称。</translation>
    </message>
    <message>
        <source>Sources with only a rating were given an availability of %1.</source>
        <translation>已将只有额定容量的源点的可用率设为 %1。</translation>
    </message>
    <message>
        <source>Sources with only a rating were taken never to fail (--supply-availability changes this).</source>
        <translation>已假定只有额定容量的源点从不故障（可用 --supply-availability 更改）。</translation>
    </message>
    <message>
        <source>These nodes have a negative demand, which was read as a fixed supply: %1.</source>
        <translation>以下节点的需求为负，已作为固定供给读取：%1。</translation>
    </message>
    <message>
        <source>These nodes have several demands, which were added up: %1.</source>
        <translation>以下节点有多个需求，已相加：%1。</translation>
    </message>
    <message>
        <source>Nodes with only a capacity were taken never to fail.</source>
        <translation>已假定只给出容量的节点从不故障。</translation>
    </message>
    <message>
        <source>These nodes are listed again, and only their first entry was read: %1.</source>
        <translation>以下节点重复列出，仅读取了第一条记录：%1。</translation>
    </message>
    <message>
        <source>These source ids repeat, and the later sources are named after their nodes: %1.</source>
        <translation>以下源点 ID 重复，后出现的源点以其节点命名：%1。</translation>
    </message>
    <message>
        <source>These sources have no capacity, and were taken to be unlimited: %1.</source>
        <translation>以下源点没有容量，已视为无限：%1。</translation>
    </message>
    <message>
        <source>The key “%1” is given twice.</source>
        <translation>键“%1”出现了两次。</translation>
    </message>
    <message>
        <source>The JSON is not well formed: %1.</source>
        <translation>JSON 格式不正确：%1。</translation>
    </message>
    <message>
        <source>It is missing.</source>
        <translation>缺少此项。</translation>
    </message>
    <message>
        <source>It must be a text in quotes.</source>
        <translation>必须是带引号的文本。</translation>
    </message>
    <message>
        <source>A number is needed, with no quotes around it.</source>
        <translation>需要不带引号的数字。</translation>
    </message>
    <message>
        <source>It must be true or false.</source>
        <translation>必须是 true 或 false。</translation>
    </message>
    <message>
        <source>It must be a list in [ ].</source>
        <translation>必须是 [ ] 中的列表。</translation>
    </message>
    <message>
        <source>There are more entries than the limit of %1.</source>
        <translation>条目数超过上限 %1。</translation>
    </message>
    <message>
        <source>An object in { } is needed.</source>
        <translation>需要 { } 中的对象。</translation>
    </message>
    <message>
        <source>“%1”: %2</source>
        <translation>“%1”：%2</translation>
    </message>
    <message>
        <source>“%1” of %2: %3</source>
        <translation>%2 的“%1”：%3</translation>
    </message>
    <message>
        <source>These keys are not part of the format. They were ignored, and saving will leave them out: %1.</source>
        <translation>以下键不属于该格式，已忽略，保存时也不会写入：%1。</translation>
    </message>
    <message>
        <source>This is a transport model, with no power-flow physics: power takes any route that has room, whatever the impedances and voltages. Ratings in MVA count as MW, each generator is a source of up to its Pmax, and each load is a sink.</source>
        <translation>这是运输模型，不含潮流物理规律：功率可走任何有余量的路径，与阻抗和电压无关。以 MVA 计的额定值按 MW 处理，每台发电机是出力不超过其 Pmax 的源点，每个负荷是汇点。</translation>
    </message>
    <message>
        <source>These tables were not read: %1.</source>
        <translation>未读取以下表格：%1。</translation>
    </message>
    <message>
        <source>The table mpc.%1 is missing.</source>
        <translation>缺少表 mpc.%1。</translation>
    </message>
    <message>
        <source>These generators have a negative Pmax, which was read as 0: %1.</source>
        <translation>以下发电机的 Pmax 为负，已按 0 读取：%1。</translation>
    </message>
    <message>
        <source>A rating of 0 was read as unlimited.</source>
        <translation>额定值 0 已按无限读取。</translation>
    </message>
    <message>
        <source>There are more nodes than the limit of %1.</source>
        <translation>节点数超过上限 %1。</translation>
    </message>
    <message>
        <source>These nodes are used but not listed, and were added: %1.</source>
        <translation>以下节点被引用但未列出，已添加：%1。</translation>
    </message>
    <message>
        <source>The network has no node “%1”.</source>
        <translation>网络中没有节点“%1”。</translation>
    </message>
    <message>
        <source>These rows of the node table match no one node of the network, and became new nodes: %1.</source>
        <translation>节点表的以下行无法与网络中的某个节点唯一对应，已作为新节点：%1。</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 项</translation>
    </message>
    <message>
        <source>“%1” is not a whole number.</source>
        <translation>“%1”不是整数。</translation>
    </message>
    <message>
        <source>%1 is past the limit of %2.</source>
        <translation>%1 超过上限 %2。</translation>
    </message>
    <message>
        <source>“%1” is not the number of a node, from 1 to %2.</source>
        <translation>“%1”不是 1 到 %2 之间的节点编号。</translation>
    </message>
    <message>
        <source>The file declares %1 arcs here, and holds %2. If it is whole, correct this line.</source>
        <translation>文件在此声明有 %1 条弧，实际有 %2 条。若文件完整，请更正此行。</translation>
    </message>
    <message>
        <source>%1, row %2: %3</source>
        <translation>%1，第 %2 行：%3</translation>
    </message>
    <message>
        <source>These lack the repair time or the rate of failures, and so have no availability: %1.</source>
        <translation>以下各项缺少修复时间或故障率，因此没有可用率：%1。</translation>
    </message>
    <message>
        <source>These are out of service, and have a capacity of 0: %1.</source>
        <translation>以下各项已退出运行，容量为 0：%1。</translation>
    </message>
    <message>
        <source>Where a row gives its reliability in several ways, the first of these was used: states, availability, unavailability, MTBF, outage rate.</source>
        <translation>若某行以多种方式给出可靠性，则按以下顺序取第一种：状态、可用率、不可用率、MTBF、停运率。</translation>
    </message>
    <message>
        <source>%1 has more states than the limit of %2.</source>
        <translation>%1 的状态数超过上限 %2。</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1：%2。</translation>
    </message>
    <message>
        <source>SNDlib&apos;s links were taken to be undirected (--directed changes this).</source>
        <translation>SNDlib 的链路已视为无向（可用 --directed 更改）。</translation>
    </message>
    <message>
        <source>Links with no installed capacity (%1 of them) have no rating. Give one (--capacity), or rate all links by a module (--column capacity=largest-module).</source>
        <translation>没有已安装容量的链路（%1 条）没有额定容量。请给出额定容量（--capacity），或按模块确定所有链路的容量（--column capacity=largest-module）。</translation>
    </message>
    <message>
        <source>This line must have the form “%1”.</source>
        <translation>此行必须是“%1”的形式。</translation>
    </message>
    <message>
        <source>This bracket closes nothing.</source>
        <translation>此括号没有对应的左括号。</translation>
    </message>
    <message>
        <source>“%1” is not a number.</source>
        <translation>“%1”不是数字。</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>文件为空。</translation>
    </message>
    <message>
        <source>There is no worksheet “%1” with cells in it. There are: %2.</source>
        <translation>没有名为“%1”且含有内容的工作表。现有：%2。</translation>
    </message>
    <message>
        <source>Of %1, only the table “%2” was read.</source>
        <translation>%1 中仅读取了表“%2”。</translation>
    </message>
    <message>
        <source>%1 was read in place of the network&apos;s own table.</source>
        <translation>已读取 %1，代替网络自带的表格。</translation>
    </message>
    <message>
        <source>&lt;NUMBER OF NODES&gt; is missing. Of TNTP&apos;s files, open the one whose name ends in _net.tntp.</source>
        <translation>缺少 &lt;NUMBER OF NODES&gt;。请打开 TNTP 文件中以 _net.tntp 结尾的那个。</translation>
    </message>
    <message>
        <source>A link needs two nodes and a capacity.</source>
        <translation>路段需要两个节点和一个容量。</translation>
    </message>
    <message>
        <source>Nodes below %1 are zones: they may send or receive, and pass nothing on.</source>
        <translation>编号小于 %1 的节点是交通小区：可发送或接收，但不转运。</translation>
    </message>
    <message>
        <source>This is a zip file, but not an xlsx workbook. Unpack it, or save it as .xlsx or .csv.</source>
        <translation>这是 zip 文件，但不是 xlsx 工作簿。请解压，或另存为 .xlsx 或 .csv。</translation>
    </message>
    <message>
        <source>The workbook is damaged: its part %1 is missing.</source>
        <translation>工作簿已损坏：缺少 %1 部分。</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut short.</source>
        <translation>工作簿已损坏或不完整。</translation>
    </message>
    <message>
        <source>A table has more rows or columns than a worksheet can hold. Use CSV.</source>
        <translation>某个表格的行数或列数超出工作表的容量。请使用 CSV。</translation>
    </message>
    <message>
        <source>The workbook cannot be made: %1</source>
        <translation>无法生成工作簿：%1</translation>
    </message>
    <message>
        <source>“%1” is longer than a cell of a worksheet can hold. Use CSV.</source>
        <translation>“%1”超出工作表单元格的长度上限。请使用 CSV。</translation>
    </message>
    <message>
        <source>The XML is not well formed: %1</source>
        <translation>XML 格式不正确：%1</translation>
    </message>
    <message>
        <source>The file uses XML entities of its own, which are never expanded.</source>
        <translation>文件使用了自定义 XML 实体，这类实体一律不展开。</translation>
    </message>
    <message>
        <source>“%1” has %2 capacities, and the system has %3 components.</source>
        <translation>“%1”有 %2 个容量，而系统有 %3 个元件。</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>…及另外 %1 项</translation>
    </message>
    <message>
        <source>The working is shown only for networks without scenarios and shared risks.</source>
        <translation>仅对没有场景和共因风险的网络显示计算过程。</translation>
    </message>
    <message>
        <source>No arc or source would raise the reliability by never failing, so there is nothing to suggest.</source>
        <translation>任何弧或源点即使从不故障也不会提高可靠度，因此没有可建议的措施。</translation>
    </message>
    <message>
        <source>The factor must be above 0.</source>
        <translation>系数必须大于 0。</translation>
    </message>
    <message>
        <source>“%1” is no arc, and no node or source with a distribution. Put semicolons between the ids.</source>
        <translation>“%1”不是弧，也不是带分布的节点或源点。请用分号分隔各 ID。</translation>
    </message>
    <message>
        <source>First select one shared risk in the table.</source>
        <translation>请先在表中选择一项共因风险。</translation>
    </message>
    <message>
        <source>First select the members in the drawing: arcs, or nodes and sources that have a distribution.</source>
        <translation>请先在网络图中选择成员：弧，或带分布的节点和源点。</translation>
    </message>
    <message>
        <source>First select a scenario in the table.</source>
        <translation>请先在表中选择一个场景。</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>下限</translation>
    </message>
    <message>
        <source>High</source>
        <translation>上限</translation>
    </message>
    <message>
        <source>“%1” lacks a result. %2</source>
        <translation>“%1”缺少结果。%2</translation>
    </message>
    <message>
        <source>This network</source>
        <translation>当前网络</translation>
    </message>
    <message>
        <source>The probability of delivering at least each total, with no sink taking more than its demand. Curve: %1.</source>
        <translation>在各汇点取用量不超过其需求的前提下，总供应量至少达到各数值的概率。曲线：%1。</translation>
    </message>
    <message>
        <source>The probability of carrying at least each demand. Curve: %1.</source>
        <translation>至少承载各需求的概率。曲线：%1。</translation>
    </message>
    <message>
        <source>This network&apos;s curve beside the pinned ones.</source>
        <translation>当前网络的曲线与已固定曲线的对比。</translation>
    </message>
    <message>
        <source>Reliability curve</source>
        <translation>可靠度曲线</translation>
    </message>
    <message>
        <source>Chart data</source>
        <translation>图表数据</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>可靠度</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>第 %1 页，共 %2 页</translation>
    </message>
    <message>
        <source>The printer, or the file to print to, did not take the pages.</source>
        <translation>打印机或打印目标文件未能接收页面。</translation>
    </message>
    <message>
        <source>The curve in figures</source>
        <translation>曲线数据</translation>
    </message>
    <message>
        <source>Likeliest failures</source>
        <translation>最可能的故障</translation>
    </message>
    <message>
        <source>Pinned comparisons</source>
        <translation>已固定的比较</translation>
    </message>
    <message>
        <source>Cuts and paths</source>
        <translation>割集与路集</translation>
    </message>
    <message>
        <source>Assumptions</source>
        <translation>假设</translation>
    </message>
    <message>
        <source>Method and version</source>
        <translation>方法与版本</translation>
    </message>
    <message>
        <source>Signatures</source>
        <translation>签名</translation>
    </message>
    <message>
        <source>First select a node in the drawing.</source>
        <translation>请先在网络图中选择一个节点。</translation>
    </message>
    <message>
        <source>The time between failures must be above 0.</source>
        <translation>故障间隔时间必须大于 0。</translation>
    </message>
    <message>
        <source>Give from 1 to 200 units.</source>
        <translation>单元数应为 1 到 200。</translation>
    </message>
    <message>
        <source>The two probabilities add up to more than 1.</source>
        <translation>两个概率之和大于 1。</translation>
    </message>
    <message>
        <source>First choose a source.</source>
        <translation>请先选择源点。</translation>
    </message>
    <message>
        <source>The flow to the sink can be unlimited, so its curve has no end. Use &quot;solve&quot; for the reliability at a demand.</source>
        <translation>到汇点的流量可能无限，因此曲线没有终点。请用“solve”求给定需求下的可靠度。</translation>
    </message>
    <message>
        <source>The vectors of commodities and of vector systems have no level to choose.</source>
        <translation>多商品网络和向量系统的向量没有可选的水平。</translation>
    </message>
    <message>
        <source>The sink has no demand, so the vectors need a level (--demand).</source>
        <translation>汇点没有需求，因此需要为向量指定水平（--demand）。</translation>
    </message>
    <message>
        <source>The level must be 0 or more.</source>
        <translation>水平必须不小于 0。</translation>
    </message>
    <message>
        <source>The listed probabilities leave out the shared risks.</source>
        <translation>所列概率未计入共因风险。</translation>
    </message>
    <message>
        <source>The list uses the sinks&apos; own demands, not the scenarios.</source>
        <translation>列表使用汇点自身的需求，而不是场景。</translation>
    </message>
    <message>
        <source>The sink has no demand. Give it one, or ask for the whole curve.</source>
        <translation>汇点没有需求。请设定需求，或改求整条曲线。</translation>
    </message>
    <message>
        <source>The machine ran out of memory. Set a lower memory limit, and let the method &quot;auto&quot; answer within it.</source>
        <translation>计算机内存不足。请设置更低的内存上限，让“auto”方法在此范围内求解。</translation>
    </message>
    <message>
        <source>%1 (Further problems: %2.)</source>
        <translation>%1（其他问题：%2 个。）</translation>
    </message>
    <message>
        <source>The time limit must be above 0.</source>
        <translation>时间上限必须大于 0。</translation>
    </message>
    <message>
        <source>The number of samples must be above 0.</source>
        <translation>样本数必须大于 0。</translation>
    </message>
    <message>
        <source>The step must be above 0.</source>
        <translation>步长必须大于 0。</translation>
    </message>
    <message>
        <source>Capacities are rounded down and demands up to multiples of %1. The result describes the rounded network.</source>
        <translation>容量向下、需求向上取整为 %1 的倍数。结果针对取整后的网络。</translation>
    </message>
    <message>
        <source>yes, counted under another cut</source>
        <translation>是，已计入另一割集</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>是</translation>
    </message>
    <message>
        <source>no</source>
        <translation>否</translation>
    </message>
    <message>
        <source>Candidates for d-MPs</source>
        <translation>d-MP 候选向量</translation>
    </message>
    <message>
        <source>Candidate</source>
        <translation>候选向量</translation>
    </message>
    <message>
        <source>Minimal?</source>
        <translation>是否极小？</translation>
    </message>
    <message>
        <source>Candidates for d-MCs, at d = %1</source>
        <translation>d-MC 候选向量，d = %1</translation>
    </message>
    <message>
        <source>Minimal cut</source>
        <translation>最小割集</translation>
    </message>
    <message>
        <source>Maximal?</source>
        <translation>是否极大？</translation>
    </message>
    <message>
        <source>The network is too large for this method. Use the method &quot;auto&quot;.</source>
        <translation>网络对此方法而言过大。请使用“auto”方法。</translation>
    </message>
    <message>
        <source>The capacities and demands are too large to count exactly in steps of %1. Give a coarser step (--step).</source>
        <translation>容量和需求过大，无法以 %1 为步长精确计数。请给出更大的步长（--step）。</translation>
    </message>
    <message>
        <source>Sink %1 has no demand of its own, outside the scenarios.</source>
        <translation>汇点 %1 在场景之外没有自身的需求。</translation>
    </message>
    <message>
        <source>The analysis was cancelled.</source>
        <translation>分析已取消。</translation>
    </message>
    <message>
        <source>Sampling stopped after %1 of the %2 samples asked for.</source>
        <translation>抽样在完成 %1 个样本后停止，要求的样本数为 %2。</translation>
    </message>
    <message>
        <source>boxes</source>
        <translation>状态区块</translation>
    </message>
    <message>
        <source>samples</source>
        <translation>样本</translation>
    </message>
    <message>
        <source>state vectors</source>
        <translation>状态向量</translation>
    </message>
    <message>
        <source>Boxes of states</source>
        <translation>状态区块</translation>
    </message>
    <message>
        <source>Lowest vector</source>
        <translation>最低向量</translation>
    </message>
    <message>
        <source>Highest vector</source>
        <translation>最高向量</translation>
    </message>
    <message>
        <source>Works</source>
        <translation>工作</translation>
    </message>
    <message>
        <source>Fails</source>
        <translation>失效</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>总和</translation>
    </message>
    <message>
        <source>Growth of the diagram</source>
        <translation>决策图的增长</translation>
    </message>
    <message>
        <source>Vector joined</source>
        <translation>并入的向量</translation>
    </message>
    <message>
        <source>Nodes</source>
        <translation>节点</translation>
    </message>
    <message>
        <source>Adds to the reliability</source>
        <translation>对可靠度的贡献</translation>
    </message>
    <message>
        <source>Adds to the unreliability</source>
        <translation>对不可靠度的贡献</translation>
    </message>
    <message>
        <source>Terms of the reliability</source>
        <translation>可靠度的各项</translation>
    </message>
    <message>
        <source>Terms of the unreliability</source>
        <translation>不可靠度的各项</translation>
    </message>
    <message>
        <source>Vectors</source>
        <translation>向量</translation>
    </message>
    <message>
        <source>Their intersection</source>
        <translation>其交集</translation>
    </message>
    <message>
        <source>Term</source>
        <translation>项</translation>
    </message>
    <message>
        <source>terms</source>
        <translation>项</translation>
    </message>
    <message>
        <source>The method %1 gives the unreliability as 1 − R, so it is right only to about 1e-15. The methods that work from cuts keep its digits.</source>
        <translation>方法 %1 以 1 − R 求不可靠度，因此仅精确到约 1e-15。基于割集的方法可保留其有效数字。</translation>
    </message>
    <message>
        <source>diagram nodes</source>
        <translation>决策图节点</translation>
    </message>
    <message>
        <source>It blocks</source>
        <translation>该割集阻断</translation>
    </message>
    <message>
        <source>An earlier cut does too</source>
        <translation>先前的割集也阻断</translation>
    </message>
    <message>
        <source>cuts</source>
        <translation>割集</translation>
    </message>
    <message>
        <source>d-MP</source>
        <translation>d-MP</translation>
    </message>
    <message>
        <source>d-MC</source>
        <translation>d-MC</translation>
    </message>
    <message>
        <source>Its probability</source>
        <translation>其概率</translation>
    </message>
    <message>
        <source>Shared with earlier vectors</source>
        <translation>与先前向量重叠的部分</translation>
    </message>
    <message>
        <source>This network has more than %1 state vectors, too many to enumerate. Use the method &quot;auto&quot;.</source>
        <translation>此网络的状态向量超过 %1 个，无法枚举。请使用“auto”方法。</translation>
    </message>
    <message>
        <source>This network is too wide for the exact sweep. The method &quot;auto&quot; answers with bounds or an estimate.</source>
        <translation>此网络过宽，无法精确扫描。“auto”方法可给出上下界或估计。</translation>
    </message>
    <message>
        <source>tables at the peak</source>
        <translation>峰值表数</translation>
    </message>
    <message>
        <source>Arc %1</source>
        <translation>弧 %1</translation>
    </message>
    <message>
        <source>Node %1</source>
        <translation>节点 %1</translation>
    </message>
    <message>
        <source>Source %1</source>
        <translation>源点 %1</translation>
    </message>
    <message>
        <source>Sink %1</source>
        <translation>汇点 %1</translation>
    </message>
    <message>
        <source>Component %1</source>
        <translation>元件 %1</translation>
    </message>
    <message>
        <source>No node has the id or label &quot;%1&quot;.</source>
        <translation>没有 ID 或标签为“%1”的节点。</translation>
    </message>
    <message>
        <source>%1 nodes have the label &quot;%2&quot;. Name one by its id, such as %3 or %4.</source>
        <translation>有 %1 个节点的标签为“%2”。请用 ID 指定其中一个，如 %3 或 %4。</translation>
    </message>
    <message>
        <source>it has no capacity states</source>
        <translation>没有容量状态</translation>
    </message>
    <message>
        <source>its capacity %1 is not 0 or more</source>
        <translation>容量 %1 不是非负数</translation>
    </message>
    <message>
        <source>its probability %1 is not between 0 and 1</source>
        <translation>概率 %1 不在 0 到 1 之间</translation>
    </message>
    <message>
        <source>its probabilities sum to %1, not 1</source>
        <translation>概率之和为 %1，而不是 1</translation>
    </message>
    <message>
        <source>its id is used twice</source>
        <translation>ID 重复</translation>
    </message>
    <message>
        <source>there is no node &quot;%1&quot;</source>
        <translation>不存在节点“%1”</translation>
    </message>
    <message>
        <source>The network has no source.</source>
        <translation>网络没有源点。</translation>
    </message>
    <message>
        <source>The network has no sink.</source>
        <translation>网络没有汇点。</translation>
    </message>
    <message>
        <source>its node is a sink twice</source>
        <translation>其节点被重复设为汇点</translation>
    </message>
    <message>
        <source>its demand %1 is not a finite number of 0 or more</source>
        <translation>需求 %1 不是有限的非负数</translation>
    </message>
    <message>
        <source>it has no demand</source>
        <translation>没有需求</translation>
    </message>
    <message>
        <source>a node that has states and passes nothing on cannot be both a source and a sink</source>
        <translation>带状态且不转运的节点不能同时是源点和汇点</translation>
    </message>
    <message>
        <source>Commodities need just one source and one sink.</source>
        <translation>多商品网络只能有一个源点和一个汇点。</translation>
    </message>
    <message>
        <source>Commodities cannot be combined with demand scenarios.</source>
        <translation>多商品不能与需求场景同时使用。</translation>
    </message>
    <message>
        <source>Commodity %1 needs a weight above 0 and a demand of 0 or more.</source>
        <translation>商品 %1 的权重须大于 0，需求须不小于 0。</translation>
    </message>
    <message>
        <source>Scenario %1 gives a demand to %2, which is not a sink.</source>
        <translation>场景 %1 为 %2 设定了需求，但它不是汇点。</translation>
    </message>
    <message>
        <source>Scenario %1 gives %2 the demand %3, which is not a finite number of 0 or more.</source>
        <translation>场景 %1 为 %2 设定的需求 %3 不是有限的非负数。</translation>
    </message>
    <message>
        <source>The table of scenarios</source>
        <translation>场景表</translation>
    </message>
    <message>
        <source>%1: its probabilities sum to %2, and are rescaled to 1.</source>
        <translation>%1：概率之和为 %2，已缩放为 1。</translation>
    </message>
    <message>
        <source>Shared risk %1: its probability %2 is not between 0 and 1.</source>
        <translation>共因风险 %1：概率 %2 不在 0 到 1 之间。</translation>
    </message>
    <message>
        <source>Shared risk %1: its member &quot;%2&quot; does not exist, or has no states to drop to.</source>
        <translation>共因风险 %1：成员“%2”不存在，或没有可降至的状态。</translation>
    </message>
    <message>
        <source>A system given by its vectors cannot also have nodes, arcs, commodities or scenarios.</source>
        <translation>由向量给出的系统不能同时含有节点、弧、商品或场景。</translation>
    </message>
    <message>
        <source>The system has no components.</source>
        <translation>系统没有元件。</translation>
    </message>
    <message>
        <source>Vector %1 has %2 entries, but there are %3 components.</source>
        <translation>向量 %1 有 %2 个分量，而元件有 %3 个。</translation>
    </message>
    <message>
        <source>Vector %1 has an entry that is not 0 or more.</source>
        <translation>向量 %1 有一个分量不是非负数。</translation>
    </message>
    <message>
        <source>Exact where the budget allows, else certified bounds or an estimate</source>
        <translation>限额允许时给出精确解，否则给出严格上下界或估计</translation>
    </message>
    <message>
        <source>The frontier sweep: exact, and fast on networks that are not too wide</source>
        <translation>前沿扫描法：精确，对不太宽的网络速度很快</translation>
    </message>
    <message>
        <source>Certified bounds that tighten for as long as they run</source>
        <translation>严格上下界，运行越久越紧</translation>
    </message>
    <message>
        <source>Sampling, with a 95% interval</source>
        <translation>抽样，附 95% 置信区间</translation>
    </message>
    <message>
        <source>Every state vector and a maximum flow</source>
        <translation>枚举每个状态向量并求最大流</translation>
    </message>
    <message>
        <source>Direct state-space decomposition (Doulliez and Jamoulle; Jane and Laih)</source>
        <translation>直接状态空间分解（Doulliez 和 Jamoulle；Jane 和 Laih）</translation>
    </message>
    <message>
        <source>State-space decomposition from the d-MPs (Aven)</source>
        <translation>基于 d-MP 的状态空间分解（Aven）</translation>
    </message>
    <message>
        <source>State-space decomposition from the d-MCs (Aven; Yeh)</source>
        <translation>基于 d-MC 的状态空间分解（Aven；Yeh）</translation>
    </message>
    <message>
        <source>Recursive sum of disjoint products over the d-MPs (Zuo, Tian and Huang)</source>
        <translation>基于 d-MP 的递归不交积和法（Zuo、Tian 和 Huang）</translation>
    </message>
    <message>
        <source>Recursive sum of disjoint products over the d-MCs (Zuo, Tian and Huang)</source>
        <translation>基于 d-MC 的递归不交积和法（Zuo、Tian 和 Huang）</translation>
    </message>
    <message>
        <source>Disjoint subsets from the boundary vectors (Hudson and Kapur)</source>
        <translation>基于边界向量的不交子集法（Hudson 和 Kapur）</translation>
    </message>
    <message>
        <source>An ordered binary decision diagram (Dong)</source>
        <translation>有序二元决策图（Dong）</translation>
    </message>
    <message>
        <source>A multivalued decision diagram (Dong)</source>
        <translation>多值决策图（Dong）</translation>
    </message>
    <message>
        <source>The method did not finish within its time limit of %1 s. Allow more time, or let the method &quot;auto&quot; answer with bounds or an estimate.</source>
        <translation>该方法未能在 %1 秒的时间上限内完成。请放宽时间，或让“auto”方法给出上下界或估计。</translation>
    </message>
    <message>
        <source>The method needs more than its memory limit of %1 MiB for this network. Allow more memory, or let the method &quot;auto&quot; answer with bounds or an estimate.</source>
        <translation>该方法处理此网络所需内存超过 %1 MiB 的上限。请放宽内存，或让“auto”方法给出上下界或估计。</translation>
    </message>
    <message>
        <source>The capacities need steps of %1, which is too fine beside the largest of them to count exactly. Give a coarser step (--step).</source>
        <translation>容量需要以 %1 为步长，相对于最大容量过细，无法精确计数。请给出更大的步长（--step）。</translation>
    </message>
    <message>
        <source>The target reliability must be above 0 and at most 1.</source>
        <translation>目标可靠度必须大于 0 且不超过 1。</translation>
    </message>
    <message>
        <source>solves</source>
        <translation>次求解</translation>
    </message>
    <message>
        <source>There are no candidate upgrades to choose from.</source>
        <translation>没有可供选择的候选升级措施。</translation>
    </message>
    <message>
        <source>The budget must be 0 or more.</source>
        <translation>预算必须不小于 0。</translation>
    </message>
    <message>
        <source>A map of two demands needs two different sinks, or two different commodities.</source>
        <translation>双需求图需要两个不同的汇点或两种不同的商品。</translation>
    </message>
    <message>
        <source>These figures use the sinks&apos; own demands, not the scenarios.</source>
        <translation>这些数值使用汇点自身的需求，而不是场景。</translation>
    </message>
    <message>
        <source>A factor on the demands must be 0 or more.</source>
        <translation>需求系数必须不小于 0。</translation>
    </message>
    <message>
        <source>%1 strikes</source>
        <translation>%1 发生</translation>
    </message>
    <message>
        <source>%1 down</source>
        <translation>%1 停运</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 降至 %2</translation>
    </message>
    <message>
        <source>%1 at %2 %3</source>
        <translation>%1 降至 %2 %3</translation>
    </message>
    <message>
        <source>nothing degraded: the intact network falls short</source>
        <translation>无元件降级：完好的网络也无法满足需求</translation>
    </message>
    <message>
        <source>%1, %2</source>
        <translation>%1、%2</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 且 %2</translation>
    </message>
    <message>
        <source>The search reached its limit. No failure that is not listed is likelier than %1.</source>
        <translation>搜索已达上限。未列出的故障的概率均不超过 %1。</translation>
    </message>
    <message>
        <source>This network is too wide for bounds on importance. The method &quot;auto&quot; gives estimates.</source>
        <translation>此网络过宽，无法给出重要度的上下界。“auto”方法可给出估计。</translation>
    </message>
    <message>
        <source>its cost is not a number of 0 or more</source>
        <translation>成本不是非负数</translation>
    </message>
    <message>
        <source>its target &quot;%1&quot; does not exist</source>
        <translation>对象“%1”不存在</translation>
    </message>
    <message>
        <source>only an arc or a source can be duplicated</source>
        <translation>只有弧或源点可以加倍</translation>
    </message>
    <message>
        <source>commodities allow only one source</source>
        <translation>多商品网络只允许一个源点</translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation>将 %1 加倍</translation>
    </message>
    <message>
        <source>Give %1 another distribution</source>
        <translation>更换 %1 的分布</translation>
    </message>
    <message>
        <source>Add an arc from %1 to %2</source>
        <translation>新增从 %1 到 %2 的弧</translation>
    </message>
    <message>
        <source>Upgrade &quot;%1&quot;: %2.</source>
        <translation>升级措施“%1”：%2。</translation>
    </message>
    <message>
        <source>Amounts with no unit were taken to be in “%1”.</source>
        <translation>未注明单位的数量已按“%1”计。</translation>
    </message>
    <message>
        <source>“%1” was taken as a node&apos;s id. It is also the label of the node whose id is “%2”.</source>
        <translation>“%1”已视为节点的 ID。它同时也是 ID 为“%2”的节点的标签。</translation>
    </message>
    <message>
        <source>%1 was read as %2.</source>
        <translation>%1 已按 %2 读取。</translation>
    </message>
    <message>
        <source>The name must end in %1.</source>
        <translation>文件名必须以 %1 结尾。</translation>
    </message>
    <message>
        <source>%1 or %2</source>
        <translation>%1 或 %2</translation>
    </message>
    <message>
        <source>Arcs with the same key between these nodes were merged: %1.</source>
        <translation>以下节点之间键相同的弧已合并：%1。</translation>
    </message>
    <message>
        <source>These edges are invisible, and were left out as mere aids to the layout: %1.</source>
        <translation>以下边不可见，已视为仅用于布局而略去：%1。</translation>
    </message>
    <message>
        <source>“dir” must be forward, back, both or none, not “%1”.</source>
        <translation>“dir”必须是 forward、back、both 或 none，而不是“%1”。</translation>
    </message>
    <message>
        <source>These arcs are drawn with no arrowhead, and were kept directed; dir=none would make them undirected: %1.</source>
        <translation>以下弧未画箭头，但仍保持有向；dir=none 可使其变为无向：%1。</translation>
    </message>
    <message>
        <source>Arcs run as their arrowheads point, and both ways where they have none or two.</source>
        <translation>弧的方向以箭头为准；没有箭头或两端都有箭头时为双向。</translation>
    </message>
    <message>
        <source>NetworkX edge list</source>
        <translation>NetworkX 边列表</translation>
    </message>
    <message>
        <source>The file declares %1 nodes and has %2, so a link may have a mistyped end.</source>
        <translation>文件声明有 %1 个节点，实际有 %2 个，可能有链路的端点写错了。</translation>
    </message>
    <message>
        <source>This is the %1 format, which Flowrel does not read. Export the network as GraphML or as a table.</source>
        <translation>这是 %1 格式，Flowrel 无法读取。请将网络导出为 GraphML 或表格。</translation>
    </message>
    <message>
        <source>Could change the answer</source>
        <translation>可能改变结果</translation>
    </message>
    <message>
        <source>Used</source>
        <translation>已使用</translation>
    </message>
    <message>
        <source>Assumed</source>
        <translation>所作假定</translation>
    </message>
    <message>
        <source>Left unread</source>
        <translation>未读取</translation>
    </message>
    <message>
        <source>The file holds no value for this formula. Open it in a spreadsheet, recalculate and save it.</source>
        <translation>文件中没有此公式的值。请用电子表格打开，重新计算后保存。</translation>
    </message>
    <message>
        <source>This is a spreadsheet&apos;s error, not a value.</source>
        <translation>这是电子表格的错误值，不是数值。</translation>
    </message>
    <message>
        <source>It is %1</source>
        <translation>是 %1</translation>
    </message>
    <message>
        <source>These amounts were written out: %1.</source>
        <translation>以下数量已展开：%1。</translation>
    </message>
    <message>
        <source>These amounts were written out, and those with no letter taken as they stand: %1.</source>
        <translation>以下数量已展开，不带字母的数量保持原样：%1。</translation>
    </message>
    <message>
        <source>Currents became powers: √3 × the current × the voltage of the arc&apos;s first bus.</source>
        <translation>电流已换算为功率：√3 × 电流 × 弧的首端母线电压。</translation>
    </message>
    <message>
        <source>An empty cell under “%1” changes nothing.</source>
        <translation>“%1”下的空单元格不起作用。</translation>
    </message>
    <message>
        <source>This must be from 1 to %1.</source>
        <translation>此值必须在 1 到 %1 之间。</translation>
    </message>
    <message>
        <source>These cells under “%1” are no clear numbers of 0 or more, and were left out: %2.</source>
        <translation>“%1”下的以下单元格不是明确的非负数，已略去：%2。</translation>
    </message>
    <message>
        <source>Under “%1”, these cells were read as all but certain failure. Check whether they are fractions or percentages: %2.</source>
        <translation>“%1”下的以下单元格已读作几乎必然故障。请核对它们是小数还是百分数：%2。</translation>
    </message>
    <message>
        <source>Do not read “%1”</source>
        <translation>不读取“%1”</translation>
    </message>
    <message>
        <source>Under “%1”, “closed” was taken to carry flow and “open” not to, as of a switch.</source>
        <translation>在“%1”下，按开关理解：“闭合”可通过流量，“断开”则不能。</translation>
    </message>
    <message>
        <source>Under “%1”, “open” was taken to carry flow and “closed” not to, as of a pipe or a road.</source>
        <translation>在“%1”下，按管道或道路理解：“开启”可通过流量，“关闭”则不能。</translation>
    </message>
    <message>
        <source>This must be “yes” or “no”. Correct it, or leave the column unread (--column %1=).</source>
        <translation>此值必须是“是”或“否”。请更正，或不读取该列（--column %1=）。</translation>
    </message>
    <message>
        <source>Arcs with %1 let flow through one way only.</source>
        <translation>带有 %1 的弧只允许单向流动。</translation>
    </message>
    <message>
        <source>Under “%1”, 1, F and FT run along the arc, -1, T and TF against it, and 0 and B both ways.</source>
        <translation>在“%1”下，1、F 和 FT 表示顺弧方向，-1、T 和 TF 表示逆向，0 和 B 表示双向。</translation>
    </message>
    <message>
        <source>Under “%1”, T and F were read as true and false. In some road maps F runs along the arc and T against it: write FT and TF for that.</source>
        <translation>在“%1”下，T 和 F 已读作真和假。在某些道路地图中，F 表示顺向、T 表示逆向：此时请写作 FT 和 TF。</translation>
    </message>
    <message>
        <source>This must be “directed” or “undirected”. Correct it, or settle it for all arcs (--directed or --undirected).</source>
        <translation>此值必须是“有向”或“无向”。请更正，或为所有弧统一指定（--directed 或 --undirected）。</translation>
    </message>
    <message>
        <source>All arcs are directed</source>
        <translation>所有弧均为有向</translation>
    </message>
    <message>
        <source>All arcs are undirected</source>
        <translation>所有弧均为无向</translation>
    </message>
    <message>
        <source>a direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>a status</source>
        <translation>运行状态</translation>
    </message>
    <message>
        <source>a count of circuits, lanes or units</source>
        <translation>回路、车道或机组的数目</translation>
    </message>
    <message>
        <source>a factor</source>
        <translation>系数</translation>
    </message>
    <message>
        <source>a unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>failure data</source>
        <translation>故障数据</translation>
    </message>
    <message>
        <source>a limit or an amount</source>
        <translation>限值或数量</translation>
    </message>
    <message>
        <source>Read “%1”</source>
        <translation>读取“%1”</translation>
    </message>
    <message>
        <source>Both “%1” and “%2” could be meant. Choose one (--column %3=NAME).</source>
        <translation>“%1”和“%2”都有可能。请选择其一（--column %3=NAME）。</translation>
    </message>
    <message>
        <source>“%1” in %2 was not read. It looks like %3, which could change the answer (--column %4=NAME reads it).</source>
        <translation>%2 中的“%1”未读取。它看起来是%3，可能改变结果（可用 --column %4=NAME 读取）。</translation>
    </message>
    <message>
        <source>“%1” in %2 was not read. It looks like %3, which could change the answer.</source>
        <translation>%2 中的“%1”未读取。它看起来是%3，可能改变结果。</translation>
    </message>
    <message>
        <source>%1 has the columns of %2.</source>
        <translation>%1 具有 %2 的列。</translation>
    </message>
    <message>
        <source>Amounts were multiplied by these columns: %1.</source>
        <translation>数量已乘以以下各列：%1。</translation>
    </message>
    <message>
        <source>These columns were not read either, and could change the answer: %1.</source>
        <translation>以下各列也未读取，且可能改变结果：%1。</translation>
    </message>
    <message>
        <source>Arcs that do not say otherwise are directed, as in %1.</source>
        <translation>未另作说明的弧为有向，与 %1 一致。</translation>
    </message>
    <message>
        <source>Reactances were kept in ohms, since no table of nodes gives the voltages.</source>
        <translation>没有节点表给出电压，因此电抗仍以欧姆计。</translation>
    </message>
    <message>
        <source>Reactances were converted to per unit on 1 MVA.</source>
        <translation>电抗已换算为以 1 MVA 为基准的标幺值。</translation>
    </message>
    <message>
        <source>These arcs run against the order of their ends, and were turned round: %1.</source>
        <translation>以下弧的方向与端点顺序相反，已调转：%1。</translation>
    </message>
    <message>
        <source>These have no capacity backwards, and were taken to carry the same both ways: %1.</source>
        <translation>以下各项没有反向容量，已视为双向容量相同：%1。</translation>
    </message>
    <message>
        <source>A capacity backwards cannot go with several states. Give each way a row of its own.</source>
        <translation>反向容量不能与多个状态同时使用。请为每个方向单独写一行。</translation>
    </message>
    <message>
        <source>The arc has another capacity backwards, so it cannot be made undirected.</source>
        <translation>该弧的反向容量不同，因此不能设为无向。</translation>
    </message>
    <message>
        <source>These have another capacity backwards, and became an arc for each way: %1.</source>
        <translation>以下各项的反向容量不同，已拆为每个方向一条弧：%1。</translation>
    </message>
    <message>
        <source>Most links are listed once for each way, and each row became an undirected arc of its own (--directed makes each one-way, and --undirected confirms it).</source>
        <translation>大多数链路按每个方向各列出一次，而每一行都成了一条独立的无向弧（--directed 使其均为单向，--undirected 表示确认）。</translation>
    </message>
    <message>
        <source>These stand for several side by side, each of which fails on its own: %1.</source>
        <translation>以下各项代表多个并联元件，各自独立故障：%1。</translation>
    </message>
    <message>
        <source>These nodes are out of service, so their demands were left out: %1.</source>
        <translation>以下节点已退出运行，其需求已略去：%1。</translation>
    </message>
    <message>
        <source>These sources lack the failure data that their table has columns for: %1.</source>
        <translation>以下源缺少故障数据，而其表格中有相应的列：%1。</translation>
    </message>
    <message>
        <source>Demands that are out of service were left out at these nodes: %1.</source>
        <translation>以下节点上已退出运行的需求已略去：%1。</translation>
    </message>
    <message>
        <source>A spreadsheet rounds long numbers, so different ids may have become one. Store these as text: %1.</source>
        <translation>电子表格会对长数字取整，不同的 ID 可能已变为同一个。请将以下内容存为文本：%1。</translation>
    </message>
    <message>
        <source>These names differ only in letter case, spacing, width, zeros or a last point, and were kept as different nodes: %1.</source>
        <translation>以下名称仅在大小写、空格、全半角、零或末尾句点上不同，已保留为不同的节点：%1。</translation>
    </message>
    <message>
        <source>These names differ only in width or in zeros, and were taken for one node: %1.</source>
        <translation>以下名称仅在全半角或零上不同，已视为同一节点：%1。</translation>
    </message>
    <message>
        <source>This must be a number with no unit.</source>
        <translation>此值必须是不带单位的数字。</translation>
    </message>
    <message>
        <source>Transitions are written like 100&gt;0:4 0&gt;100:876.</source>
        <translation>状态转移的写法如 100&gt;0:4 0&gt;100:876。</translation>
    </message>
    <message>
        <source>These give their reliability in ways that disagree: %1.</source>
        <translation>以下各项以多种方式给出可靠性，且互不一致：%1。</translation>
    </message>
    <message>
        <source>%1 has an availability but no capacity. Fill it in, or give a default capacity (--capacity).</source>
        <translation>%1 有可用率但没有容量。请填写，或给出默认容量（--capacity）。</translation>
    </message>
    <message>
        <source>Each transition must be [from capacity, to capacity, times a year].</source>
        <translation>每个状态转移必须是 [起始容量, 目标容量, 每年次数]。</translation>
    </message>
    <message>
        <source>This Flowrel knows no such key. A newer one may.</source>
        <translation>此版本的 Flowrel 不认识该键，较新的版本也许可以。</translation>
    </message>
    <message>
        <source>“%1” is not known.</source>
        <translation>“%1”未知。</translation>
    </message>
    <message>
        <source>This row has %1 values, not %2.</source>
        <translation>此行有 %1 个值，而不是 %2 个。</translation>
    </message>
    <message>
        <source>%1 is made by code that Flowrel cannot carry out. Save the case with savecase.</source>
        <translation>%1 由 Flowrel 无法执行的代码生成。请用 savecase 保存算例。</translation>
    </message>
    <message>
        <source>Nor were the statements in these lines carried out: %1.</source>
        <translation>以下各行的语句也未执行：%1。</translation>
    </message>
    <message>
        <source>%1, line %2: “%3” was not carried out, and may change the tables.</source>
        <translation>%1，第 %2 行：“%3”未执行，它可能会改变表格。</translation>
    </message>
    <message>
        <source>The value in column %1 is not a number.</source>
        <translation>第 %1 列的值不是数字。</translation>
    </message>
    <message>
        <source>These generators are dispatchable loads, which may be cut off, and were not counted as demand (--column nodes.demand=full-load counts them): %1.</source>
        <translation>以下发电机是可切除的可调度负荷，未计入需求（--column nodes.demand=full-load 可将其计入）：%1。</translation>
    </message>
    <message>
        <source>The power that a shunt draws at normal voltage was added to the loads of these buses: %1.</source>
        <translation>并联支路在额定电压下消耗的功率已加到以下母线的负荷上：%1。</translation>
    </message>
    <message>
        <source>A DC line carries up to its PMAX forwards, and up to minus its PMIN backwards.</source>
        <translation>直流线路正向最多输送 PMAX，反向最多输送 PMIN 的相反数。</translation>
    </message>
    <message>
        <source>The losses or the least flows of these DC lines were not read: %1.</source>
        <translation>以下直流线路的损耗或最小潮流未读取：%1。</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Capacity backwards</source>
        <translation>反向容量</translation>
    </message>
    <message>
        <source>Circuits side by side</source>
        <translation>并联数目</translation>
    </message>
    <message>
        <source>Multiplied by</source>
        <translation>乘数</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Cost of a unit of flow</source>
        <translation>单位流量成本</translation>
    </message>
    <message>
        <source>Reactance</source>
        <translation>电抗</translation>
    </message>
    <message>
        <source>Voltage in kV</source>
        <translation>电压（kV）</translation>
    </message>
    <message>
        <source>Read, of the arcs&apos; data: %1.</source>
        <translation>弧的数据中已读取：%1。</translation>
    </message>
    <message>
        <source>Read, of the nodes&apos; data: %1.</source>
        <translation>节点的数据中已读取：%1。</translation>
    </message>
    <message>
        <source>Read, of the supplies&apos; data: %1.</source>
        <translation>供给的数据中已读取：%1。</translation>
    </message>
    <message>
        <source>Read, of the demands&apos; data: %1.</source>
        <translation>需求的数据中已读取：%1。</translation>
    </message>
    <message>
        <source>The first cell of each row was taken for a row name with no heading, as R writes it.</source>
        <translation>每行的第一个单元格已视为没有表头的行名，与 R 的写法一致。</translation>
    </message>
    <message>
        <source>A merged cell was read in each row and column that it covers, under these headings: %1.</source>
        <translation>合并单元格已在其覆盖的每一行、每一列中读取，涉及以下表头：%1。</translation>
    </message>
    <message>
        <source>Several worksheets hold arcs: %1. Choose one (--sheet NAME).</source>
        <translation>多个工作表含有弧：%1。请选择其一（--sheet NAME）。</translation>
    </message>
    <message>
        <source>These hidden worksheets were not read, and look like parts of the network: %1.</source>
        <translation>以下隐藏的工作表未读取，但看起来是网络的一部分：%1。</translation>
    </message>
    <message>
        <source>These tables were not read, and look like parts of the network: %1.</source>
        <translation>以下表格未读取，但看起来是网络的一部分：%1。</translation>
    </message>
    <message>
        <source>These worksheets are hidden, and were read: %1.</source>
        <translation>以下工作表是隐藏的，但已读取：%1。</translation>
    </message>
    <message>
        <source>These hidden rows of %1 were read like the others: %2.</source>
        <translation>%1 中以下隐藏的行已与其他行一样读取：%2。</translation>
    </message>
    <message>
        <source>%1 is set to be calculated by hand, so the values of its formulas may be out of date.</source>
        <translation>%1 设为手动计算，其公式的值可能已过时。</translation>
    </message>
    <message>
        <source>In %1, number formats show words that were not read. The stored numbers were used in these columns: %2.</source>
        <translation>在 %1 中，数字格式显示的文字未被读取。以下各列使用了存储的数值：%2。</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Excel 工作簿</translation>
    </message>
    <message>
        <source>“%1” is not a transition, such as 100 &gt; 0: 4.</source>
        <translation>“%1”不是状态转移，例如 100 &gt; 0: 4。</translation>
    </message>
    <message>
        <source>“%1” is not a number above 0.</source>
        <translation>“%1”不是大于 0 的数。</translation>
    </message>
    <message>
        <source>Change “%1”</source>
        <translation>更改“%1”</translation>
    </message>
    <message>
        <source>its “%1” is not a finite number</source>
        <translation>其“%1”不是有限数</translation>
    </message>
    <message>
        <source>its “%1” is %2, and must be above 0</source>
        <translation>其“%1”为 %2，必须大于 0</translation>
    </message>
    <message>
        <source>its “%1” is %2, and must be 0 or more</source>
        <translation>其“%1”为 %2，必须不小于 0</translation>
    </message>
    <message>
        <source>it has both a repair time and transitions; keep one of them</source>
        <translation>同时有修复时间和状态转移；请只保留其一</translation>
    </message>
    <message>
        <source>Shared risk %1: %2.</source>
        <translation>共因风险 %1：%2。</translation>
    </message>
    <message>
        <source>A node&apos;s id or label</source>
        <translation>节点的 ID 或标签</translation>
    </message>
    <message>
        <source>Pairs of capacity and probability, such as 0: 5%; 100: 95%</source>
        <translation>容量与概率对，例如 0: 5%; 100: 95%</translation>
    </message>
    <message>
        <source>Repair time (h)</source>
        <translation>修复时间（h）</translation>
    </message>
    <message>
        <source>The mean time back from each lower capacity to the highest</source>
        <translation>从各较低容量恢复到最高容量的平均时间</translation>
    </message>
    <message>
        <source>Transitions</source>
        <translation>状态转移</translation>
    </message>
    <message>
        <source>In place of a repair time: from one capacity to another, and how many times a year, such as 100 &gt; 0: 4; 0 &gt; 100: 876</source>
        <translation>代替修复时间：从一个容量到另一个容量，以及每年的次数，例如 100 &gt; 0: 4; 0 &gt; 100: 876</translation>
    </message>
    <message>
        <source>Shown in place of the id</source>
        <translation>代替 ID 显示</translation>
    </message>
    <message>
        <source>Transit</source>
        <translation>转运</translation>
    </message>
    <message>
        <source>Whether flow may pass through the node. If not, it can only send or receive.</source>
        <translation>流量能否经过该节点。若不能，它只能发送或接收。</translation>
    </message>
    <message>
        <source>Both ways</source>
        <translation>双向</translation>
    </message>
    <message>
        <source>An undirected arc has one capacity that serves either direction</source>
        <translation>无向弧只有一个容量，可用于任一方向</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>额定容量</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>分布</translation>
    </message>
    <message>
        <source>In any one unit. Without one, an arc counts as 1.</source>
        <translation>单位任意但须统一。未给出时，弧按 1 计。</translation>
    </message>
    <message>
        <source>Cost of flow</source>
        <translation>流量成本</translation>
    </message>
    <message>
        <source>What one unit of flow on the arc costs</source>
        <translation>该弧上单位流量的成本</translation>
    </message>
    <message>
        <source>Of a power line, in any one unit</source>
        <translation>电力线路的电抗，单位任意但须统一</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>源点</translation>
    </message>
    <message>
        <source>1 is served first; sinks without a priority come last</source>
        <translation>1 最先供应；没有优先级的汇点排在最后</translation>
    </message>
    <message>
        <source>Commodity</source>
        <translation>商品</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>The capacity that one unit takes on every arc of its path</source>
        <translation>每单位在其路径的每条弧上占用的容量</translation>
    </message>
    <message>
        <source>Units wanted</source>
        <translation>所需单位数</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>场景</translation>
    </message>
    <message>
        <source>Probability</source>
        <translation>概率</translation>
    </message>
    <message>
        <source>Shared risk</source>
        <translation>共因风险</translation>
    </message>
    <message>
        <source>That the event has struck at a given moment</source>
        <translation>任一时刻该事件已发生的概率</translation>
    </message>
    <message>
        <source>Members</source>
        <translation>成员</translation>
    </message>
    <message>
        <source>Their ids, with semicolons between them</source>
        <translation>各成员的 ID，以分号分隔</translation>
    </message>
    <message>
        <source>The mean time that the event lasts</source>
        <translation>事件的平均持续时间</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Optional: what the advice calls it</source>
        <translation>可选：在建议中显示的名称</translation>
    </message>
    <message>
        <source>Cost</source>
        <translation>成本</translation>
    </message>
    <message>
        <source>In any currency, as long as the budget is in the same</source>
        <translation>可用任何货币，与预算一致即可</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>元件</translation>
    </message>
    <message>
        <source>States</source>
        <translation>状态</translation>
    </message>
    <message>
        <source>Name of the network</source>
        <translation>网络名称</translation>
    </message>
    <message>
        <source>Unit of capacity</source>
        <translation>容量单位</translation>
    </message>
    <message>
        <source>MW, Gbit/s, vehicles an hour…</source>
        <translation>MW、Gbit/s、辆/小时…</translation>
    </message>
    <message>
        <source>its transition from %1 to %2 must join two different capacities of 0 or more</source>
        <translation>其从 %1 到 %2 的转移必须连接两个不同的非负容量</translation>
    </message>
    <message>
        <source>its transition from %1 to %2 must happen 0 or more times a year</source>
        <translation>其从 %1 到 %2 的转移每年发生的次数必须不小于 0</translation>
    </message>
    <message>
        <source>it has transitions, but no states</source>
        <translation>有状态转移，但没有状态</translation>
    </message>
    <message>
        <source>its transitions were not checked, as it has over %1 states</source>
        <translation>状态超过 %1 个，因此未检查其状态转移</translation>
    </message>
    <message>
        <source>its transitions do not lead from every state to the capacity %1</source>
        <translation>其状态转移不能从每个状态到达容量 %1</translation>
    </message>
    <message>
        <source>its transitions give the capacity %1 a long-run share of %2, but its probability is %3</source>
        <translation>按其状态转移，容量 %1 的长期占比为 %2，但其概率为 %3</translation>
    </message>
    <message>
        <source>It could not be opened again. %1</source>
        <translation>该文件将无法再次打开。%1</translation>
    </message>
    <message>
        <source>%1 would not be the same when the file is opened again. Mend it, or save as .flowrel.</source>
        <translation>再次打开文件时，%1 将与现在不同。请修正它，或保存为 .flowrel。</translation>
    </message>
    <message>
        <source>This is one of the command&apos;s inputs. Write to a file that is not an input.</source>
        <translation>这是该命令的输入文件之一。请写入其他文件。</translation>
    </message>
    <message>
        <source>An XML element has more attributes than the limit of %1.</source>
        <translation>某个 XML 元素的属性数量超过上限 %1。</translation>
    </message>
    <message>
        <source>The rest of the network</source>
        <translation>网络的其余部分</translation>
    </message>
    <message>
        <source>The workbook&apos;s part %1 was cut short in the temporary folder %2. That disk may be full, or the size of files limited.</source>
        <translation>工作簿的部件 %1 在临时文件夹 %2 中被截断。可能是磁盘已满，或文件大小受到限制。</translation>
    </message>
    <message>
        <source>The picture could not be drawn.</source>
        <translation>无法绘制图片。</translation>
    </message>
    <message>
        <source>Leave it out.</source>
        <translation>请将其省略。</translation>
    </message>
    <message>
        <source>A curve</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Use &quot;solve&quot; for its reliability.</source>
        <translation>请用“solve”求其可靠度。</translation>
    </message>
    <message>
        <source>This list</source>
        <translation>此列表</translation>
    </message>
    <message>
        <source>List its d-MCs or d-MPs instead.</source>
        <translation>请改为列出其 d-MC 或 d-MP。</translation>
    </message>
    <message>
        <source>Inclusion and exclusion over the boundary vectors, with the terms that cancel pruned</source>
        <translation>对边界向量作容斥，并剪去相互抵消的项</translation>
    </message>
    <message>
        <source>Provan and Ball&apos;s recursion over the cuts; for several states, our corrected form of Zhang&apos;s</source>
        <translation>Provan 与 Ball 的割集递推；多状态时采用我们修正后的 Zhang 方法</translation>
    </message>
    <message>
        <source>The method &quot;%1&quot;</source>
        <translation>方法“%1”</translation>
    </message>
    <message>
        <source>Use &quot;auto&quot; or &quot;%1&quot;.</source>
        <translation>请使用“auto”或“%1”。</translation>
    </message>
    <message>
        <source>This version of Flowrel has no routing &quot;%1&quot;.</source>
        <translation>此版本的 Flowrel 没有路由方式“%1”。</translation>
    </message>
    <message>
        <source>The routing &quot;%1&quot; cannot take commodities or a system given by its vectors.</source>
        <translation>路由方式“%1”不能处理多商品或由向量给出的系统。</translation>
    </message>
    <message>
        <source>its demand of %1 is not used, since the commodities say what is asked</source>
        <translation>其需求 %1 未被使用，因为需求由商品给出</translation>
    </message>
    <message>
        <source>Shared risk %1 has no members, so it changes nothing.</source>
        <translation>共因风险 %1 没有成员，因此不起作用。</translation>
    </message>
    <message>
        <source>Shared risk %1 cannot harm “%2”, which has no lower state to drop to. Give it one.</source>
        <translation>共因风险 %1 无法影响“%2”，因为它没有更低的状态。请为它添加一个。</translation>
    </message>
    <message>
        <source>a maximum flow</source>
        <translation>最大流</translation>
    </message>
    <message>
        <source>Flow takes any route that has room. Losses, delays and physical laws of routing are not modelled.</source>
        <translation>流量可走任何有余量的路径。模型不考虑损耗、时延和决定流向的物理规律。</translation>
    </message>
    <message>
        <source>a network with commodities</source>
        <translation>含多商品的网络</translation>
    </message>
    <message>
        <source>Each unit of a commodity follows one path, and is never split.</source>
        <translation>每单位商品只走一条路径，不可拆分。</translation>
    </message>
    <message>
        <source>a plain maximum flow</source>
        <translation>普通的最大流</translation>
    </message>
    <message>
        <source>that more capacity never harms</source>
        <translation>容量增加绝不会有害</translation>
    </message>
    <message>
        <source>a single amount of flow to hold against each demand</source>
        <translation>一个可与各需求比较的流量值</translation>
    </message>
    <message>
        <source>boundary vectors</source>
        <translation>边界向量</translation>
    </message>
    <message>
        <source>paths from the sources to the sinks</source>
        <translation>从源点到汇点的路径</translation>
    </message>
    <message>
        <source>demands that are set at the sinks</source>
        <translation>在汇点处给定的需求</translation>
    </message>
    <message>
        <source>%1 cannot take %2: it needs %3. %4</source>
        <translation>%1无法处理%2：它需要%3。%4</translation>
    </message>
    <message>
        <source>a system given by its vectors</source>
        <translation>由向量给出的系统</translation>
    </message>
    <message>
        <source>Loss-of-load probability</source>
        <translation>失负荷概率</translation>
    </message>
    <message>
        <source>Loss of load (hours a year)</source>
        <translation>失负荷时间（小时/年）</translation>
    </message>
    <message>
        <source>Expected flow</source>
        <translation>期望流量</translation>
    </message>
    <message>
        <source>Expected demand not served</source>
        <translation>期望缺供量</translation>
    </message>
    <message>
        <source>Each sink, if it alone had to be served</source>
        <translation>仅需供应单个汇点时</translation>
    </message>
    <message>
        <source>Sink</source>
        <translation>汇点</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Adequacy figures</source>
        <translation>充裕度指标</translation>
    </message>
    <message>
        <source>Target reliability</source>
        <translation>目标可靠度</translation>
    </message>
    <message>
        <source>Upgrades</source>
        <translation>升级措施</translation>
    </message>
    <message>
        <source>none</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Budget</source>
        <translation>预算</translation>
    </message>
    <message>
        <source>With a target, the cheapest plan that reaches it. Without, the most reliable plan within the budget.</source>
        <translation>设有目标时，给出达到目标的最低成本方案；否则给出预算内最可靠的方案。</translation>
    </message>
    <message>
        <source>cannot take this network</source>
        <translation>无法处理此网络</translation>
    </message>
    <message>
        <source>ran out of its budget</source>
        <translation>超出了限额</translation>
    </message>
    <message>
        <source>disagrees with the others</source>
        <translation>与其他方法不一致</translation>
    </message>
    <message>
        <source>Comparison of methods</source>
        <translation>方法比较</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Unreliability</source>
        <translation>不可靠度</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>秒数</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>规模</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Remark</source>
        <translation>备注</translation>
    </message>
    <message>
        <source>No method gave an exact answer to compare with.</source>
        <translation>没有方法给出可供比较的精确结果。</translation>
    </message>
    <message>
        <source>No answer disagrees with the exact ones.</source>
        <translation>没有结果与精确结果不一致。</translation>
    </message>
    <message>
        <source>The methods disagree.</source>
        <translation>各方法的结果不一致。</translation>
    </message>
    <message>
        <source>Compare methods</source>
        <translation>比较方法</translation>
    </message>
    <message>
        <source>Seconds for each method</source>
        <translation>每种方法的秒数</translation>
    </message>
    <message>
        <source>There is no minimal cut.</source>
        <translation>不存在最小割集。</translation>
    </message>
    <message>
        <source>There is no path from a source to a sink.</source>
        <translation>不存在从源点到汇点的路径。</translation>
    </message>
    <message>
        <source>The %1 likeliest among the first %2 minimal cuts found; others may be likelier</source>
        <translation>最先找到的 %2 个最小割集中最可能的 %1 个；可能还有概率更高的</translation>
    </message>
    <message>
        <source>The %1 likeliest among the first %2 minimal paths found; others may be likelier</source>
        <translation>最先找到的 %2 个最小路集中最可能的 %1 个；可能还有概率更高的</translation>
    </message>
    <message>
        <source>The %1 likeliest of all %2 minimal cuts</source>
        <translation>全部 %2 个最小割集中最可能的 %1 个</translation>
    </message>
    <message>
        <source>The %1 likeliest of all %2 minimal paths</source>
        <translation>全部 %2 个最小路集中最可能的 %1 个</translation>
    </message>
    <message>
        <source>All minimal cuts (%1)</source>
        <translation>全部最小割集（%1）</translation>
    </message>
    <message>
        <source>All minimal paths (%1)</source>
        <translation>全部最小路集（%1）</translation>
    </message>
    <message>
        <source>Components</source>
        <translation>元件</translation>
    </message>
    <message>
        <source>none are needed</source>
        <translation>无需任何元件</translation>
    </message>
    <message>
        <source>All without capacity</source>
        <translation>均无容量</translation>
    </message>
    <message>
        <source>All with some capacity</source>
        <translation>均有容量</translation>
    </message>
    <message>
        <source>Demand at %1</source>
        <translation>%1 处的需求</translation>
    </message>
    <message>
        <source>Units of %1</source>
        <translation>%1 的单位数</translation>
    </message>
    <message>
        <source>Reliability for two demands</source>
        <translation>两个需求下的可靠度</translation>
    </message>
    <message>
        <source>Map of two demands</source>
        <translation>双需求图</translation>
    </message>
    <message>
        <source>The others keep their own demands.</source>
        <translation>其余各项保持自身需求。</translation>
    </message>
    <message>
        <source>Across</source>
        <translation>横轴</translation>
    </message>
    <message>
        <source>Upwards</source>
        <translation>纵轴</translation>
    </message>
    <message>
        <source>No combination of failures misses the demand.</source>
        <translation>任何故障组合都不会导致需求无法满足。</translation>
    </message>
    <message>
        <source>No failure was found in the time.</source>
        <translation>在限定时间内未找到故障。</translation>
    </message>
    <message>
        <source>Each of these misses the demand with all else at its best, and none of its causes is superfluous. Their probabilities are exact; they overlap, and so do not add up to the unreliability.</source>
        <translation>即使其余元件均处于最佳状态，下列每种情况也会导致需求无法满足，且其中每个原因都不可缺少。其概率是精确的；各情况互有重叠，因此总和不等于不可靠度。</translation>
    </message>
    <message>
        <source>Result: exact</source>
        <translation>结果：精确</translation>
    </message>
    <message>
        <source>The search ended early. Those listed are exact, and the likeliest.</source>
        <translation>搜索提前结束。所列各项是精确的，且是最可能的。</translation>
    </message>
    <message>
        <source>How many to list</source>
        <translation>列出数量</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>N-%1</source>
        <translation>N-%1</translation>
    </message>
    <message>
        <source>Failure</source>
        <translation>故障</translation>
    </message>
    <message>
        <source>That these components are in these states or lower, whatever the others do</source>
        <translation>这些元件处于所列状态或更低状态的概率，与其他元件无关</translation>
    </message>
    <message>
        <source>Flow left</source>
        <translation>剩余流量</translation>
    </message>
    <message>
        <source>Flow</source>
        <translation>流量</translation>
    </message>
    <message>
        <source>What the network still carries, with all else at its best</source>
        <translation>其余元件均处于最佳状态时，网络仍能承载的流量</translation>
    </message>
    <message>
        <source>Degraded</source>
        <translation>降级</translation>
    </message>
    <message>
        <source>Bottleneck</source>
        <translation>瓶颈</translation>
    </message>
    <message>
        <source>No path leads from the sources to the sink.</source>
        <translation>没有从源点通往汇点的路径。</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>Loss</source>
        <translation>损失</translation>
    </message>
    <message>
        <source>Table of importance</source>
        <translation>重要度表</translation>
    </message>
    <message>
        <source>How much the reliability would rise if the component never left its highest state.</source>
        <translation>若元件始终处于最高状态，可靠度的提高量。</translation>
    </message>
    <message>
        <source>Gain if always at its best</source>
        <translation>始终处于最佳状态时的增益</translation>
    </message>
    <message>
        <source>How much the reliability would fall if the component stayed in its lowest state.</source>
        <translation>若元件始终处于最低状态，可靠度的下降量。</translation>
    </message>
    <message>
        <source>Loss if always at its worst</source>
        <translation>始终处于最差状态时的损失</translation>
    </message>
    <message>
        <source>Birnbaum</source>
        <translation>Birnbaum</translation>
    </message>
    <message>
        <source>The difference in reliability between the component&apos;s highest and lowest states.</source>
        <translation>元件处于最高状态与最低状态时的可靠度之差。</translation>
    </message>
    <message>
        <source>Birnbaum importance</source>
        <translation>Birnbaum 重要度</translation>
    </message>
    <message>
        <source>RAW</source>
        <translation>RAW</translation>
    </message>
    <message>
        <source>By what factor the unreliability would grow with the component in its lowest state.</source>
        <translation>元件处于最低状态时，不可靠度增大的倍数。</translation>
    </message>
    <message>
        <source>Risk achievement worth</source>
        <translation>风险增加当量</translation>
    </message>
    <message>
        <source>RRW</source>
        <translation>RRW</translation>
    </message>
    <message>
        <source>By what factor the unreliability would shrink with the component in its highest state.</source>
        <translation>元件处于最高状态时，不可靠度缩小的倍数。</translation>
    </message>
    <message>
        <source>Risk reduction worth</source>
        <translation>风险降低当量</translation>
    </message>
    <message>
        <source>Fussell–Vesely</source>
        <translation>Fussell–Vesely</translation>
    </message>
    <message>
        <source>The share of the unreliability that would go with the component in its highest state.</source>
        <translation>元件处于最高状态时，可消除的不可靠度占比。</translation>
    </message>
    <message>
        <source>Fussell–Vesely importance</source>
        <translation>Fussell–Vesely 重要度</translation>
    </message>
    <message>
        <source>Share</source>
        <translation>占比</translation>
    </message>
    <message>
        <source>Unreliability at each state</source>
        <translation>各状态下的不可靠度</translation>
    </message>
    <message>
        <source>The components, coloured by their gain.</source>
        <translation>按增益着色的元件。</translation>
    </message>
    <message>
        <source>The first %1 of %2 components (the xlsx and CSV reports have all)</source>
        <translation>%2 个元件中的前 %1 个（xlsx 和 CSV 报告包含全部）</translation>
    </message>
    <message>
        <source>No single component&apos;s state changes the reliability.</source>
        <translation>任何单个元件的状态都不影响可靠度。</translation>
    </message>
    <message>
        <source>Even the intact network misses the demand, so every outage does.</source>
        <translation>即使网络完好也无法满足需求，因此任何停运下均如此。</translation>
    </message>
    <message>
        <source>N-1: no single outage misses the demand.</source>
        <translation>N-1：任何单重停运都不影响满足需求。</translation>
    </message>
    <message>
        <source>N-1: single outages that miss the demand: %1 of %2.</source>
        <translation>N-1：导致需求无法满足的单重停运：%1 个，共 %2 个。</translation>
    </message>
    <message>
        <source>N-2: further pairs that miss it: %1. Not listed, since they hold one of the single outages: %2.</source>
        <translation>N-2：另有 %1 对导致需求无法满足。因包含上述单重停运而未列出：%2 对。</translation>
    </message>
    <message>
        <source>N-2: no pair of outages misses it.</source>
        <translation>N-2：任何双重停运都不影响满足需求。</translation>
    </message>
    <message>
        <source>N-2: pairs of outages that miss it: %1.</source>
        <translation>N-2：导致需求无法满足的双重停运：%1 对。</translation>
    </message>
    <message>
        <source>Single and double outages</source>
        <translation>单重与双重停运</translation>
    </message>
    <message>
        <source>The demand survives any two outages.</source>
        <translation>任意两个元件停运时仍能满足需求。</translation>
    </message>
    <message>
        <source>Result: exact. An outage is a component in its lowest state.</source>
        <translation>结果：精确。停运指元件处于最低状态。</translation>
    </message>
    <message>
        <source>Single and double outages (N-1, N-2)</source>
        <translation>单重与双重停运（N-1、N-2）</translation>
    </message>
    <message>
        <source>Each row gives the probability that its sinks and all those before them are served.</source>
        <translation>每行给出该行汇点及其之前所有汇点均得到供应的概率。</translation>
    </message>
    <message>
        <source>No sink has a priority, so they are taken in order. Set priorities in the Sinks table.</source>
        <translation>没有汇点设置优先级，因此按顺序处理。可在“汇点”表中设置优先级。</translation>
    </message>
    <message>
        <source>Service by priority</source>
        <translation>按优先级供应</translation>
    </message>
    <message>
        <source>Sinks</source>
        <translation>汇点</translation>
    </message>
    <message>
        <source>Downtime</source>
        <translation>停运时间</translation>
    </message>
    <message>
        <source>Reliability at each factor</source>
        <translation>各系数下的可靠度</translation>
    </message>
    <message>
        <source>Factor on all demands</source>
        <translation>全部需求的系数</translation>
    </message>
    <message>
        <source>Reliability as the demands scale</source>
        <translation>需求缩放时的可靠度</translation>
    </message>
    <message>
        <source>The present demands</source>
        <translation>当前需求</translation>
    </message>
    <message>
        <source>Between two dots, the reliability lies between theirs.</source>
        <translation>两点之间的可靠度介于这两点的数值之间。</translation>
    </message>
    <message>
        <source>Scaled demands</source>
        <translation>需求缩放</translation>
    </message>
    <message>
        <source>Scale all demands up to a factor of</source>
        <translation>缩放全部需求，最大系数为</translation>
    </message>
    <message>
        <source>“%1” can take it.</source>
        <translation>“%1”可以处理它。</translation>
    </message>
    <message>
        <source>The time ran out before every figure was worked out. The others have wide ranges.</source>
        <translation>尚未算出全部指标，时间已用完。其余指标的范围较宽。</translation>
    </message>
    <message>
        <source>The networks are in different units, %1 and %2.</source>
        <translation>两个网络的单位不同，分别为 %1 和 %2。</translation>
    </message>
    <message>
        <source>What if</source>
        <translation>假设分析</translation>
    </message>
    <message>
        <source>Appendix: inputs</source>
        <translation>附录：输入数据</translation>
    </message>
    <message>
        <source>The total is shared in proportion to the sinks&apos; demands, so both must be above 0.</source>
        <translation>总量按各汇点需求的比例分摊，因此两者都必须大于 0。</translation>
    </message>
    <message>
        <source>A rating of 0 would lose the states. Edit them instead.</source>
        <translation>额定容量为 0 会丢失各状态。请直接编辑状态。</translation>
    </message>
    <message>
        <source>An arc needs a rating before its availability. Give the rating first.</source>
        <translation>弧需要先有额定容量才能设置可用率。请先给出额定容量。</translation>
    </message>
    <message>
        <source>A repair time must be above 0.</source>
        <translation>修复时间必须大于 0。</translation>
    </message>
    <message>
        <source>It has transitions in place of a repair time. Clear them first.</source>
        <translation>它以状态转移代替了修复时间。请先清除状态转移。</translation>
    </message>
    <message>
        <source>A reliability, its unreliability and the two ends of its range are needed.</source>
        <translation>需要可靠度、对应的不可靠度及其范围的两端。</translation>
    </message>
    <message>
        <source>It must be “exact”, “bounds” or “estimate”.</source>
        <translation>必须是“exact”、“bounds”或“estimate”。</translation>
    </message>
    <message>
        <source>There are no candidate upgrades yet. List them with their costs under Candidates, or start from a suggestion.</source>
        <translation>还没有候选升级措施。请在“候选措施”中列出它们及其成本，或从建议开始。</translation>
    </message>
    <message>
        <source>The probability of falling short of each demand, on a logarithmic scale. Curve: %1.</source>
        <translation>无法满足各需求的概率，对数刻度。曲线：%1。</translation>
    </message>
    <message>
        <source>Their ratings differ, so give shares of each one&apos;s own, from 0% to 100%. For the same capacity, first give them the same rating.</source>
        <translation>它们的额定容量不同，请给出占各自额定容量的比例（0% 到 100%）。若要容量相同，请先为它们设置相同的额定容量。</translation>
    </message>
    <message>
        <source>First click the cell at which to paste.</source>
        <translation>请先单击要粘贴到的单元格。</translation>
    </message>
    <message>
        <source>Nothing was pasted: there are %1 lines, but only %2 rows from here down.</source>
        <translation>未粘贴任何内容：共有 %1 行，但从此处往下只有 %2 行。</translation>
    </message>
    <message>
        <source>“%1” would go where nothing can be typed.</source>
        <translation>“%1”将落在无法输入的位置。</translation>
    </message>
    <message>
        <source>Nothing was pasted. Line %1: %2</source>
        <translation>未粘贴任何内容。第 %1 行：%2</translation>
    </message>
    <message>
        <source>%1 cannot be reached from any source.</source>
        <translation>从任何源点都无法到达 %1。</translation>
    </message>
    <message>
        <source>%1 cannot matter: its capacity is always 0.</source>
        <translation>%1 不起作用：其容量始终为 0。</translation>
    </message>
    <message>
        <source>%1 cannot matter: it is on no path from a source to a sink.</source>
        <translation>%1 不起作用：它不在任何从源点到汇点的路径上。</translation>
    </message>
    <message>
        <source>Name or id</source>
        <translation>名称或 ID</translation>
    </message>
    <message>
        <source>The capacity when all is well. Changing it scales the distribution.</source>
        <translation>一切正常时的容量。更改后分布将按比例缩放。</translation>
    </message>
    <message>
        <source>Greatest demand with a reliability of %1</source>
        <translation>可靠度为 %1 时的最大需求</translation>
    </message>
    <message>
        <source>Time without full supply</source>
        <translation>供应不足的时间</translation>
    </message>
    <message>
        <source>The sinks, coloured by their time without full supply.</source>
        <translation>各汇点，按供应不足的时间着色。</translation>
    </message>
    <message>
        <source>The %1 sinks at most risk, of %2, each if it alone had to be served</source>
        <translation>%2 个汇点中风险最高的 %1 个，各按仅需满足其自身计算</translation>
    </message>
    <message>
        <source>Adequacy and load points</source>
        <translation>充裕度与负荷点</translation>
    </message>
    <message>
        <source>A load point&apos;s risk</source>
        <translation>负荷点的风险</translation>
    </message>
    <message>
        <source>Plan for a budget or a target</source>
        <translation>按预算或目标规划</translation>
    </message>
    <message>
        <source>None of the minimal cuts can occur.</source>
        <translation>没有任何最小割可能发生。</translation>
    </message>
    <message>
        <source>None of the minimal paths can carry flow.</source>
        <translation>没有任何最小路能够承载流量。</translation>
    </message>
    <message>
        <source>A minimal cut is a set of components whose loss stops all flow, and a minimal path is one route for it. Each comes with its exact probability. Those that can never occur are counted, but not shown.</source>
        <translation>最小割是一组元件，失去它们会中断全部流量；最小路是流量的一条通路。每项都附有精确概率。不可能发生的项只计数，不显示。</translation>
    </message>
    <message>
        <source>%1 down to %2</source>
        <translation>%1 降至 %2</translation>
    </message>
    <message>
        <source>%1 down to %2 %3</source>
        <translation>%1 降至 %2 %3</translation>
    </message>
    <message>
        <source>Greatest risks</source>
        <translation>最大风险</translation>
    </message>
    <message>
        <source>Flows and loading</source>
        <translation>流量与负载率</translation>
    </message>
    <message>
        <source>Loading</source>
        <translation>负载率</translation>
    </message>
    <message>
        <source>The first %1 of %2 (the xlsx and CSV reports have all)</source>
        <translation>%2 项中的前 %1 项（xlsx 和 CSV 报告包含全部）</translation>
    </message>
    <message>
        <source>This is one of the ways to carry the demand, spread as evenly as it can be. It follows no physics.</source>
        <translation>这是满足需求的方式之一，已尽量均匀分配，不遵循物理规律。</translation>
    </message>
    <message>
        <source>The gain is the time of shortfall that would go if a component were always at its best. The loss is the time that would be added if it were always at its worst. The share is the part of the unreliability that the gain removes (Fussell–Vesely).</source>
        <translation>增益是某元件始终处于最佳状态时可减少的供应不足时间。损失是它始终处于最差状态时会增加的时间。占比是增益所消除的不可靠度的比例（Fussell–Vesely）。</translation>
    </message>
    <message>
        <source>Importance</source>
        <translation>重要度</translation>
    </message>
    <message>
        <source>N-2: the search ended early, so there may be more than these pairs: %1.</source>
        <translation>N-2：搜索提前结束，实际可能多于这些组合：%1。</translation>
    </message>
    <message>
        <source>No single one of the candidate upgrades was found to help.</source>
        <translation>未发现任何单项候选升级措施有帮助。</translation>
    </message>
    <message>
        <source>No duplicate of one arc or source was found to help.</source>
        <translation>未发现将某一条弧或某个源点加倍有帮助。</translation>
    </message>
    <message>
        <source>%1. The demand is then met %2 of the time, which saves %3.</source>
        <translation>%1。此后 %2 的时间可满足需求，可减少 %3。</translation>
    </message>
    <message>
        <source>That gain is within the uncertainty of the figures.</source>
        <translation>该增益在数值的不确定范围之内。</translation>
    </message>
    <message>
        <source>Each candidate upgrade by itself, in the order of its gain for its cost.</source>
        <translation>各候选升级措施单独计算，按增益与成本之比排序。</translation>
    </message>
    <message>
        <source>No candidate upgrades are listed, so these are duplicates of what limits the network most, each by itself and whatever it costs.</source>
        <translation>未列出候选升级措施，因此这里是对最制约网络的元件分别加倍的结果，不考虑成本。</translation>
    </message>
    <message>
        <source>Upgrade</source>
        <translation>升级措施</translation>
    </message>
    <message>
        <source>Single upgrades</source>
        <translation>单项升级</translation>
    </message>
    <message>
        <source>Best upgrade</source>
        <translation>最佳升级</translation>
    </message>
    <message>
        <source>The target is not sure to be met at any of these factors.</source>
        <translation>在这些系数下都不能确定达到目标。</translation>
    </message>
    <message>
        <source>The target is met at all of these factors.</source>
        <translation>在所有这些系数下都能达到目标。</translation>
    </message>
    <message>
        <source>The target is met at %1 times today&apos;s demands, but not for sure at %2 times.</source>
        <translation>在当前需求的 %1 倍时可达到目标，但在 %2 倍时不能确定。</translation>
    </message>
    <message>
        <source>Weak points</source>
        <translation>薄弱环节</translation>
    </message>
    <message>
        <source>Outages</source>
        <translation>停运</translation>
    </message>
    <message>
        <source>Load points</source>
        <translation>负荷点</translation>
    </message>
    <message>
        <source>Headroom</source>
        <translation>裕度</translation>
    </message>
    <message>
        <source>Expert</source>
        <translation>专家</translation>
    </message>
    <message>
        <source>The precision must be above 0 and below 1.</source>
        <translation>精度必须大于 0 且小于 1。</translation>
    </message>
    <message>
        <source>The folder has no CSV or xlsx files.</source>
        <translation>该文件夹中没有 CSV 或 xlsx 文件。</translation>
    </message>
    <message>
        <source>These sources were made stores: %1.</source>
        <translation>这些源点已改为储能：%1。</translation>
    </message>
    <message>
        <source>--%1 needs --profiles.</source>
        <translation>--%1 需要 --profiles。</translation>
    </message>
    <message>
        <source>Components with no repair data (%1 of them) were given a repair time of %2 hours.</source>
        <translation>没有修复数据的元件（%1 个）的修复时间已设为 %2 小时。</translation>
    </message>
    <message>
        <source>This counts outages by length, and the row has no length.</source>
        <translation>此处按长度统计停运次数，但该行没有长度。</translation>
    </message>
    <message>
        <source>Lengths have no unit, and were taken to be in “%1” like the outage rates.</source>
        <translation>长度没有单位，已按与停运率相同的“%1”处理。</translation>
    </message>
    <message>
        <source>These nodes have demands with different profiles, and the first was kept for all: %1.</source>
        <translation>这些节点的多项需求具有不同的时序曲线，已统一采用第一条：%1。</translation>
    </message>
    <message>
        <source>Customers</source>
        <translation>用户数</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>时序曲线</translation>
    </message>
    <message>
        <source>Region</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>A series named “%1” has been read already.</source>
        <translation>已读取过名为“%1”的序列。</translation>
    </message>
    <message>
        <source>No column of the profiles is named “%1”.</source>
        <translation>时序曲线中没有名为“%1”的列。</translation>
    </message>
    <message>
        <source>The profiles tell no time, so a step was taken to last %1 h (--step-hours changes this).</source>
        <translation>时序曲线未给出时间，因此每时段按 %1 小时计（--step-hours 可更改）。</translation>
    </message>
    <message>
        <source>It ends after %1 steps, but the other profiles have %2. Nothing is filled in or cut off.</source>
        <translation>它在 %1 个时段后结束，而其他时序曲线有 %2 个。不会补齐或截断。</translation>
    </message>
    <message>
        <source>Its steps last %1 h, but those of the other profiles %2 h.</source>
        <translation>它的时段为 %1 小时，而其他时序曲线为 %2 小时。</translation>
    </message>
    <message>
        <source>These tables start at another time than the first, and were laid beside it row by row: %1.</source>
        <translation>这些表格的起始时间与第一个不同，已逐行对齐：%1。</translation>
    </message>
    <message>
        <source>%1 starts at %2, and days are counted from then.</source>
        <translation>%1 从 %2 开始，天数自该时刻起计。</translation>
    </message>
    <message>
        <source>No source, sink, region or arc that has a capacity or a demand is named “%1”. Say what follows this column (--follow %2=NAME), or that nothing does (--follow %2=).</source>
        <translation>没有名为“%1”且具有容量或需求的源点、汇点、区域或弧。请说明此列适用于什么（--follow %2=NAME），或说明它不适用于任何对象（--follow %2=）。</translation>
    </message>
    <message>
        <source>“%1” may mean %2 or %3. Choose one (--follow %4=%2).</source>
        <translation>“%1”可能指 %2 或 %3。请选择其一（--follow %4=%2）。</translation>
    </message>
    <message>
        <source>These series were taken to be factors, but could be amounts (--profile-values settles this): %1.</source>
        <translation>这些序列已按系数处理，但也可能是实际量（--profile-values 可确定）：%1。</translation>
    </message>
    <message>
        <source>These series were taken to be factors on a capacity or a demand: %1.</source>
        <translation>这些序列已按容量或需求的系数处理：%1。</translation>
    </message>
    <message>
        <source>Nothing follows these series of amounts, so they were divided by their peaks: %1.</source>
        <translation>这些实际量序列不适用于任何对象，因此已除以各自的峰值：%1。</translation>
    </message>
    <message>
        <source>It holds amounts, but what follows it has no finite capacity or demand above 0 to share them by.</source>
        <translation>它包含实际量，但其适用对象没有大于 0 的有限容量或需求可用于分摊。</translation>
    </message>
    <message>
        <source>These series were taken to be amounts, and became factors on the capacity or demand of what follows them: %1.</source>
        <translation>这些序列已按实际量处理，并换算为其适用对象的容量或需求的系数：%1。</translation>
    </message>
    <message>
        <source>These series peak far from the capacity or demand of what follows them. Check their units: %1.</source>
        <translation>这些序列的峰值与其适用对象的容量或需求相差很大。请检查单位：%1。</translation>
    </message>
    <message>
        <source>“%1” is for something that follows “%2” already.</source>
        <translation>“%1”的适用对象已采用“%2”。</translation>
    </message>
    <message>
        <source>Nothing follows these series, since every sink has another: %1.</source>
        <translation>这些序列不适用于任何对象，因为每个汇点都已有其他序列：%1。</translation>
    </message>
    <message>
        <source>Series, and what follows them: %1.</source>
        <translation>序列及其适用对象：%1。</translation>
    </message>
    <message>
        <source>By their names these sources are wind, sun or stores, but they follow no profile and so count as firm: %1.</source>
        <translation>从名称看，这些源点是风电、光伏或储能，但它们没有时序曲线，因此按稳定供应计：%1。</translation>
    </message>
    <message>
        <source>In %1, the rows above row %2 were taken for titles.</source>
        <translation>在 %1 中，第 %2 行以上的行被视为标题。</translation>
    </message>
    <message>
        <source>A value is missing, and nothing is filled in.</source>
        <translation>缺少一个值，且不会自动补齐。</translation>
    </message>
    <message>
        <source>%1 has its latest row first, and was read from the end.</source>
        <translation>%1 的最新一行在最前，已从末尾读起。</translation>
    </message>
    <message>
        <source>These columns of %1 hold no numbers, and were not read: %2.</source>
        <translation>%1 的这些列不含数字，未读取：%2。</translation>
    </message>
    <message>
        <source>It has no column of numbers beside its times.</source>
        <translation>除时间外没有数字列。</translation>
    </message>
    <message>
        <source>%1 has no headings, and its commas were taken to be decimal.</source>
        <translation>%1 没有表头，其中的逗号被视为小数点。</translation>
    </message>
    <message>
        <source>It has no rows of numbers. Profiles need a row for each step, and a column for each series.</source>
        <translation>没有数字行。时序曲线需要每个时段一行、每个序列一列。</translation>
    </message>
    <message>
        <source>This is no date or time that Flowrel can read. Write it as in 2026-01-31 13:00.</source>
        <translation>Flowrel 无法读取此日期或时间。请写成 2026-01-31 13:00 的形式。</translation>
    </message>
    <message>
        <source>This row has the same time as the one before it.</source>
        <translation>此行的时间与上一行相同。</translation>
    </message>
    <message>
        <source>This row comes %1 hours after the one before it, where the other steps are %2 hours. Rows are missing or out of order, and nothing is filled in.</source>
        <translation>此行比上一行晚 %1 小时，而其他时段为 %2 小时。有行缺失或顺序错误，且不会自动补齐。</translation>
    </message>
    <message>
        <source>%1 leaves out 29 February, before these rows: %2.</source>
        <translation>%1 在这些行之前略去了 2 月 29 日：%2。</translation>
    </message>
    <message>
        <source>In %1 the clock jumps by an hour at these rows, which was taken for summer time. The rows were kept as they are: %2.</source>
        <translation>在 %1 中，时间在这些行跳变一小时，已视为夏令时。各行保持原样：%2。</translation>
    </message>
    <message>
        <source>Its rows are months or years. Steps must all be of one length, such as hours or days.</source>
        <translation>各行是月或年。所有时段必须等长，例如小时或天。</translation>
    </message>
    <message>
        <source>The count goes from %1 to %2. Rows are missing or out of order, and nothing is filled in.</source>
        <translation>计数从 %1 跳到 %2。有行缺失或顺序错误，且不会自动补齐。</translation>
    </message>
    <message>
        <source>First select one profile in the table.</source>
        <translation>请先在表格中选择一条时序曲线。</translation>
    </message>
    <message>
        <source>First select in the drawing what is to follow the profile. It needs a demand or a capacity.</source>
        <translation>请先在图中选择要采用该时序曲线的对象。它须有需求或容量。</translation>
    </message>
    <message>
        <source>Faults a km need a length in km. Give one under “More details”.</source>
        <translation>按公里计的故障次数需要以 km 为单位的长度。请在“更多详情”中填写。</translation>
    </message>
    <message>
        <source>The mean time to failure must be above 0.</source>
        <translation>平均无故障时间必须大于 0。</translation>
    </message>
    <message>
        <source>The distribution of all supply together, where no arc can bind</source>
        <translation>在没有弧构成限制时，总供应量的分布</translation>
    </message>
    <message>
        <source>Years of failures and repairs, one event after another</source>
        <translation>逐事件模拟多年的故障与修复</translation>
    </message>
    <message>
        <source>The method &quot;%1&quot; cannot be asked for.</source>
        <translation>不能指定方法“%1”。</translation>
    </message>
    <message>
        <source>These figures leave out the stores. Only the simulation (simulate) counts them.</source>
        <translation>这些数值未计入储能。只有模拟（simulate）会计入。</translation>
    </message>
    <message>
        <source>it follows a profile, but has no capacity to multiply</source>
        <translation>它采用了时序曲线，但没有可相乘的容量</translation>
    </message>
    <message>
        <source>The series of factors that it follows over time</source>
        <translation>它随时间采用的系数序列</translation>
    </message>
    <message>
        <source>A profile of this name is for the sinks in it</source>
        <translation>同名的时序曲线适用于其中的汇点</translation>
    </message>
    <message>
        <source>How many it stands for, as the weight in SAIFI and SAIDI</source>
        <translation>它代表的用户数，用作 SAIFI 和 SAIDI 的权重</translation>
    </message>
    <message>
        <source>Store</source>
        <translation>储能</translation>
    </message>
    <message>
        <source>Energy</source>
        <translation>能量</translation>
    </message>
    <message>
        <source>What it holds when full, in the unit of capacity times hours</source>
        <translation>充满时的储量，单位为容量单位乘以小时</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>功率</translation>
    </message>
    <message>
        <source>The most that it takes or gives</source>
        <translation>充入或放出的最大速率</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>效率</translation>
    </message>
    <message>
        <source>The share of what it takes that it keeps</source>
        <translation>充入量中被保留的比例</translation>
    </message>
    <message>
        <source>Full at the start</source>
        <translation>初始储量比例</translation>
    </message>
    <message>
        <source>The share of its energy that each year starts with</source>
        <translation>每年开始时的储量比例</translation>
    </message>
    <message>
        <source>Profile %1 has no steps.</source>
        <translation>时序曲线 %1 没有时段。</translation>
    </message>
    <message>
        <source>Profile %1 has %2 steps, but profile %3 has %4. All must be of one length.</source>
        <translation>时序曲线 %1 有 %2 个时段，而 %3 有 %4 个。所有曲线必须等长。</translation>
    </message>
    <message>
        <source>Profile %1, step %2: %3 is not a finite number of 0 or more.</source>
        <translation>时序曲线 %1，时段 %2：%3 不是大于或等于 0 的有限数。</translation>
    </message>
    <message>
        <source>The first day must be written as in 2026-01-31, not &quot;%1&quot;.</source>
        <translation>第一天必须写成 2026-01-31 的形式，而不是“%1”。</translation>
    </message>
    <message>
        <source>A step must last at least %1 hours, not %2.</source>
        <translation>每个时段至少为 %1 小时，而不是 %2。</translation>
    </message>
    <message>
        <source>Profiles may have at most %1 steps, and cover at most %2 years.</source>
        <translation>时序曲线最多可有 %1 个时段，最多覆盖 %2 年。</translation>
    </message>
    <message>
        <source>its energy and power must be finite numbers of 0 or more</source>
        <translation>其能量和功率必须是大于或等于 0 的有限数</translation>
    </message>
    <message>
        <source>its efficiency must be above 0 and at most 1</source>
        <translation>其效率必须大于 0 且不超过 1</translation>
    </message>
    <message>
        <source>the share that it starts with must be from 0 to 1</source>
        <translation>其初始储量比例必须在 0 到 1 之间</translation>
    </message>
    <message>
        <source>The profile &quot;%1&quot; is followed, but the network has none of that name.</source>
        <translation>使用了时序曲线“%1”，但网络中没有该名称的曲线。</translation>
    </message>
    <message>
        <source>Day %1, %2</source>
        <translation>第 %1 天 %2</translation>
    </message>
    <message>
        <source>Store %1: %2.</source>
        <translation>储能 %1：%2。</translation>
    </message>
    <message>
        <source>The extra demand is shared by the sinks&apos; own demands, and these are all 0.</source>
        <translation>新增需求按各汇点自身的需求分摊，而这些需求全为 0。</translation>
    </message>
    <message>
        <source>There is no source &quot;%1&quot;. The first is &quot;%2&quot;.</source>
        <translation>没有源点“%1”。第一个是“%2”。</translation>
    </message>
    <message>
        <source>%1 has no limit, so there may be no end to its worth. Give it a capacity.</source>
        <translation>%1 没有上限，其价值可能无穷大。请为它设定容量。</translation>
    </message>
    <message>
        <source>Capacity credit</source>
        <translation>置信容量</translation>
    </message>
    <message>
        <source>Its greatest supply</source>
        <translation>其最大供应量</translation>
    </message>
    <message>
        <source>Credit as a share of that</source>
        <translation>置信容量所占比例</translation>
    </message>
    <message>
        <source>Unserved energy without it</source>
        <translation>没有它时的缺供电量</translation>
    </message>
    <message>
        <source>Unserved energy with it</source>
        <translation>有它时的缺供电量</translation>
    </message>
    <message>
        <source>With this source, the network can take so much more demand at every hour before it leaves as much unserved as it would today without it.</source>
        <translation>有了此源点，网络每小时可多承担这么多需求，缺供量才与目前没有它时相同。</translation>
    </message>
    <message>
        <source>No unserved energy was found without this source, so there is nothing to measure its worth by.</source>
        <translation>没有此源点时未发现缺供电量，因此无法衡量其价值。</translation>
    </message>
    <message>
        <source>What a source is worth</source>
        <translation>源点的价值</translation>
    </message>
    <message>
        <source>The source whose capacity credit the report gives.</source>
        <translation>报告给出其置信容量的源点。</translation>
    </message>
    <message>
        <source>Failures a year that it sets off</source>
        <translation>每年由它引发的失效次数</translation>
    </message>
    <message>
        <source>Interruptions a year</source>
        <translation>每年中断次数</translation>
    </message>
    <message>
        <source>SAIFI, SAIDI and CAIDI leave out the sinks that have no count of customers: %1.</source>
        <translation>SAIFI、SAIDI 和 CAIDI 未计入没有用户数的汇点：%1。</translation>
    </message>
    <message>
        <source>SAIFI (interruptions a customer and year)</source>
        <translation>SAIFI（每户每年中断次数）</translation>
    </message>
    <message>
        <source>SAIDI (time without supply a customer and year)</source>
        <translation>SAIDI（每户每年停供时间）</translation>
    </message>
    <message>
        <source>CAIDI (mean length of an interruption)</source>
        <translation>CAIDI（每次中断的平均时长）</translation>
    </message>
    <message>
        <source>Failures a year</source>
        <translation>每年失效次数</translation>
    </message>
    <message>
        <source>The failures of the network that a change of this one sets off</source>
        <translation>由它的状态变化引发的网络失效</translation>
    </message>
    <message>
        <source>What sets the failures off</source>
        <translation>失效的起因</translation>
    </message>
    <message>
        <source>Shared risks</source>
        <translation>共因风险</translation>
    </message>
    <message>
        <source>Mean length</source>
        <translation>平均时长</translation>
    </message>
    <message>
        <source>Time a year</source>
        <translation>每年时间</translation>
    </message>
    <message>
        <source>Mean length of an outage</source>
        <translation>每次停供的平均时长</translation>
    </message>
    <message>
        <source>Time in outages a year</source>
        <translation>每年停供时间</translation>
    </message>
    <message>
        <source>About once in %1 years, for %2 hours.</source>
        <translation>约每 %1 年一次，每次 %2 小时。</translation>
    </message>
    <message>
        <source>About %1 times a year, for %2 hours.</source>
        <translation>每年约 %1 次，每次 %2 小时。</translation>
    </message>
    <message>
        <source>These figures leave out the profiles.</source>
        <translation>这些数值未计入时序曲线。</translation>
    </message>
    <message>
        <source>How often and how long</source>
        <translation>频率与时长</translation>
    </message>
    <message>
        <source>Failures set off</source>
        <translation>引发的失效</translation>
    </message>
    <message>
        <source>Downtime a year</source>
        <translation>每年停供时间</translation>
    </message>
    <message>
        <source>Unserved energy a year</source>
        <translation>每年缺供电量</translation>
    </message>
    <message>
        <source>Chance that a year has over %1 h</source>
        <translation>一年超过 %1 小时的概率</translation>
    </message>
    <message>
        <source>Years simulated</source>
        <translation>模拟年数</translation>
    </message>
    <message>
        <source>Hours in a year</source>
        <translation>每年小时数</translation>
    </message>
    <message>
        <source>The years by their downtime</source>
        <translation>各年份按停供时间的分布</translation>
    </message>
    <message>
        <source>Allowed</source>
        <translation>允许值</translation>
    </message>
    <message>
        <source>Over (h)</source>
        <translation>大于（小时）</translation>
    </message>
    <message>
        <source>Up to (h)</source>
        <translation>不超过（小时）</translation>
    </message>
    <message>
        <source>Share of the years</source>
        <translation>年份占比</translation>
    </message>
    <message>
        <source>Percentiles</source>
        <translation>百分位数</translation>
    </message>
    <message>
        <source>Years in 100</source>
        <translation>每 100 年中的年数</translation>
    </message>
    <message>
        <source>Have a downtime of at most</source>
        <translation>停供时间不超过</translation>
    </message>
    <message>
        <source>The hours of downtime that a year may have (default: what the target reliability allows).</source>
        <translation>一年允许的停供小时数（默认：目标可靠度所允许的值）。</translation>
    </message>
    <message>
        <source>Good years and bad</source>
        <translation>好年份与坏年份</translation>
    </message>
    <message>
        <source>Allowed downtime (h a year)</source>
        <translation>允许的停供时间（小时/年）</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>时间维度</translation>
    </message>
    <message>
        <source>When</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Chance of a shortfall</source>
        <translation>缺供概率</translation>
    </message>
    <message>
        <source>The chance of a shortfall, by day and hour.</source>
        <translation>按日和小时的缺供概率。</translation>
    </message>
    <message>
        <source>Hours of lost load (LOLH)</source>
        <translation>失负荷小时数（LOLH）</translation>
    </message>
    <message>
        <source>Days of lost load (LOLE)</source>
        <translation>失负荷天数（LOLE）</translation>
    </message>
    <message>
        <source>Events of lost load (LOLEV)</source>
        <translation>失负荷次数（LOLEV）</translation>
    </message>
    <message>
        <source>Unserved energy (EUE)</source>
        <translation>缺供电量（EUE）</translation>
    </message>
    <message>
        <source>Hours covered</source>
        <translation>覆盖的小时数</translation>
    </message>
    <message>
        <source>The events are not counted. %1</source>
        <translation>未统计次数。%1</translation>
    </message>
    <message>
        <source>Nothing follows a profile, so every hour is the same.</source>
        <translation>没有对象采用时序曲线，因此每个小时都相同。</translation>
    </message>
    <message>
        <source>When the risk falls</source>
        <translation>风险出现的时间</translation>
    </message>
    <message>
        <source>The %1 steps at most risk, of %2 (the xlsx and CSV reports have all)</source>
        <translation>风险最高的 %1 个时段，共 %2 个（xlsx 和 CSV 报告含全部）</translation>
    </message>
    <message>
        <source>Lost load over the year</source>
        <translation>全年失负荷</translation>
    </message>
    <message>
        <source>its transitions lead to the capacity %1, which is none of its states</source>
        <translation>其状态转移通向容量 %1，而这不是它的状态</translation>
    </message>
    <message>
        <source>Shared risk %1</source>
        <translation>共因风险 %1</translation>
    </message>
    <message>
        <source>%1 has no repair time.</source>
        <translation>%1 没有修复时间。</translation>
    </message>
    <message>
        <source>%1 has no repair time. (Others with none: %2.)</source>
        <translation>%1 没有修复时间。（另有 %2 个也没有。）</translation>
    </message>
    <message>
        <source>%1 How often the network fails follows from how long repairs take.</source>
        <translation>%1 网络失效的频率取决于修复所需的时间。</translation>
    </message>
    <message>
        <source>%1: some of its states fall together when they are rounded. Use a finer step.</source>
        <translation>%1：取整后有些状态重合。请使用更细的步长。</translation>
    </message>
    <message>
        <source>Not one year could be simulated within the time limit.</source>
        <translation>在时间限制内连一年也未能模拟完。</translation>
    </message>
    <message>
        <source>years</source>
        <translation>年</translation>
    </message>
    <message>
        <source>The simulation stopped after %1 of the %2 years asked for.</source>
        <translation>模拟在完成所要求的 %2 年中的 %1 年后停止。</translation>
    </message>
    <message>
        <source>%1 A simulation needs one for all that can fail.</source>
        <translation>%1 模拟要求所有可能故障的元件都有修复时间。</translation>
    </message>
    <message>
        <source>sums of supply</source>
        <translation>个供应量之和</translation>
    </message>
    <message>
        <source>Profiles and stores cannot be used in %1.</source>
        <translation>时序曲线和储能不能用于%1。</translation>
    </message>
    <message>
        <source>The sink has no demand. Give it one.</source>
        <translation>汇点没有需求。请为它设定需求。</translation>
    </message>
    <message>
        <source>The demands times their profiles are too large to add up.</source>
        <translation>需求与时序曲线的乘积过大，无法求和。</translation>
    </message>
    <message>
        <source>amounts or factors</source>
        <translation>amounts 或 factors</translation>
    </message>
    <message>
        <source>arcs, nodes, supplies, demands or traffic before the full stop</source>
        <translation>句点前为 arcs、nodes、supplies、demands 或 traffic</translation>
    </message>
    <message>
        <source>The file&apos;s traffic was set aside for the sinks on the command line.</source>
        <translation>已改用命令行中的汇点，未使用文件中的业务。</translation>
    </message>
    <message>
        <source>Traffic needs two different nodes.</source>
        <translation>业务需要两个不同的节点。</translation>
    </message>
    <message>
        <source>This pair has several entries. Change them in the list.</source>
        <translation>这对节点有多个条目。请在列表中修改。</translation>
    </message>
    <message>
        <source>The file holds no traffic.</source>
        <translation>文件中没有业务。</translation>
    </message>
    <message>
        <source>The trips in %1 were not read (--traffic FILE reads them).</source>
        <translation>未读取 %1 中的出行量 (--traffic FILE 可读取)。</translation>
    </message>
    <message>
        <source>Undirected arcs were given their whole capacity each way, as asked.</source>
        <translation>已按要求让无向弧在每个方向上都具有全部容量。</translation>
    </message>
    <message>
        <source>The traffic between pairs of nodes was not read, since the network has sinks (--traffic FILE reads it).</source>
        <translation>由于网络有汇点，未读取节点对之间的业务 (--traffic FILE 可读取)。</translation>
    </message>
    <message>
        <source>Traffic must be a square matrix, or a list with the headings from, to and demand. Choose the column for “%1” (--column traffic.%2=NAME).</source>
        <translation>业务必须是方阵，或带有 from、to 和 demand 表头的列表。请选择“%1”所在的列 (--column traffic.%2=NAME)。</translation>
    </message>
    <message>
        <source>Traffic needs a finite demand of 0 or more.</source>
        <translation>业务的需求必须是不小于 0 的有限数。</translation>
    </message>
    <message>
        <source>Traffic from these nodes to themselves needs no arc, and was left out: %1.</source>
        <translation>这些节点到自身的业务不需要弧，已略去：%1。</translation>
    </message>
    <message>
        <source>These entries of the traffic repeat, and all were kept: %1.</source>
        <translation>这些业务条目重复，已全部保留：%1。</translation>
    </message>
    <message>
        <source>Entries of the traffic that are 0 (%1 of them) were left out.</source>
        <translation>已略去为 0 的业务条目（共 %1 个）。</translation>
    </message>
    <message>
        <source>The traffic between pairs of nodes (%1 entries) is what is asked of the network. Routers&apos; shortest paths could be used for it (--routing shortest).</source>
        <translation>网络须承载节点对之间的业务（%1 个条目）。也可对其采用路由器的最短路径 (--routing shortest)。</translation>
    </message>
    <message>
        <source>Longest path</source>
        <translation>最长路径</translation>
    </message>
    <message>
        <source>Read, of the traffic: %1.</source>
        <translation>业务中已读取：%1。</translation>
    </message>
    <message>
        <source>Not read, of the traffic: %1.</source>
        <translation>业务中未读取：%1。</translation>
    </message>
    <message>
        <source>“%1” stands under no destination.</source>
        <translation>“%1”不在任何目的地之下。</translation>
    </message>
    <message>
        <source>%1 was read as a matrix of traffic from the node of each row to that of each column, without any totals.</source>
        <translation>%1 已读作从各行节点到各列节点的业务矩阵，不含合计。</translation>
    </message>
    <message>
        <source>First select from 2 to %1 nodes in the drawing.</source>
        <translation>请先在图中选择 2 到 %1 个节点。</translation>
    </message>
    <message>
        <source>Traffic and a budget cannot be combined with commodities or a system given by its vectors.</source>
        <translation>业务和预算不能与多商品或由向量给出的系统同时使用。</translation>
    </message>
    <message>
        <source>Duplex</source>
        <translation>双工</translation>
    </message>
    <message>
        <source>Each direction has the whole capacity, and both fail together</source>
        <translation>每个方向都有全部容量，且两个方向同时失效</translation>
    </message>
    <message>
        <source>In the unit of the arcs&apos; lengths. Without any, each arc counts as 1.</source>
        <translation>单位与弧的长度相同。没有长度时每条弧计为 1。</translation>
    </message>
    <message>
        <source>Budget for the flow</source>
        <translation>流的预算</translation>
    </message>
    <message>
        <source>The most that it may cost</source>
        <translation>费用的上限</translation>
    </message>
    <message>
        <source>The budget must be a finite number of 0 or more.</source>
        <translation>预算必须是不小于 0 的有限数。</translation>
    </message>
    <message>
        <source>Traffic %1: %2.</source>
        <translation>业务 %1：%2。</translation>
    </message>
    <message>
        <source>it starts and ends at the same node</source>
        <translation>其起点和终点是同一节点</translation>
    </message>
    <message>
        <source>its longest path must be 0 or more</source>
        <translation>其最长路径不能小于 0</translation>
    </message>
    <message>
        <source>stores cannot be combined with traffic</source>
        <translation>储能不能与业务同时使用</translation>
    </message>
    <message>
        <source>The linear programme of one state could not be solved, so there is no answer. Capacities, reactances or costs that differ by many powers of ten can cause this.</source>
        <translation>某个状态的线性规划无法求解，因此没有答案。容量、电抗或费用相差许多个数量级时可能出现这种情况。</translation>
    </message>
    <message>
        <source>DC power flow needs reactances, and no arc has a reactance. Give the lines theirs, or choose another routing.</source>
        <translation>直流潮流需要电抗，但没有弧具有电抗。请为线路填写电抗，或选择其他路由。</translation>
    </message>
    <message>
        <source>Arcs with no reactance (%1 of them) count as controllable, as HVDC links are.</source>
        <translation>没有电抗的弧（共 %1 条）视为可控，如同高压直流线路。</translation>
    </message>
    <message>
        <source>DC power flow cannot carry traffic between pairs of nodes. Remove it, or choose another routing.</source>
        <translation>直流潮流不能承载节点对之间的业务。请将其删除，或选择其他路由。</translation>
    </message>
    <message>
        <source>This routing takes no account of the budget.</source>
        <translation>此路由不考虑预算。</translation>
    </message>
    <message>
        <source>its reactance is 0. Give it a small one, or none if its flow can be controlled</source>
        <translation>其电抗为 0。请给一个较小的值；若其流可控，则留空</translation>
    </message>
    <message>
        <source>DC power flow</source>
        <translation>直流潮流</translation>
    </message>
    <message>
        <source>Power divides among the lines by their reactances. Sources are redispatched freely, and as little load is shed as can be. Losses, voltages, stability and switching are not modelled.</source>
        <translation>功率按电抗在线路间分配。源点可自由再调度，并尽量少切负荷。未考虑损耗、电压、稳定性和倒闸操作。</translation>
    </message>
    <message>
        <source>A sink has no demand of its own, outside the scenarios.</source>
        <translation>某个汇点在场景之外没有自己的需求。</translation>
    </message>
    <message>
        <source>These figures are for a maximum flow. The arcs have reactances, so DC power flow could be used (--routing dc).</source>
        <translation>这些数值基于最大流。各弧具有电抗，因此可以采用直流潮流 (--routing dc)。</translation>
    </message>
    <message>
        <source>Any route that has room</source>
        <translation>任何有余量的路径</translation>
    </message>
    <message>
        <source>demands that are amounts of flow</source>
        <translation>以流量表示的需求</translation>
    </message>
    <message>
        <source>Shortest paths need traffic between pairs of nodes, and the network has no traffic. Add some, or choose another routing.</source>
        <translation>最短路径需要节点对之间的业务，而网络中没有业务。请添加业务，或选择其他路由。</translation>
    </message>
    <message>
        <source>Shortest paths carry only traffic between pairs of nodes. Remove the sinks, or choose another routing.</source>
        <translation>最短路径只承载节点对之间的业务。请删除汇点，或选择其他路由。</translation>
    </message>
    <message>
        <source>its length is 0, so shortest paths could go round in circles</source>
        <translation>其长度为 0，最短路径可能形成环路</translation>
    </message>
    <message>
        <source>routing on shortest paths</source>
        <translation>最短路径路由</translation>
    </message>
    <message>
        <source>Traffic follows the shortest paths that are in service, split equally at each node, whatever their load. All that crosses an overloaded link counts as lost.</source>
        <translation>业务沿在运的最短路径传输，在每个节点均分，不考虑负载。经过过载链路的业务全部计为丢失。</translation>
    </message>
    <message>
        <source>Shortest paths (ECMP)</source>
        <translation>最短路径 (ECMP)</translation>
    </message>
    <message>
        <source>The budget limits nothing, since no arc has a cost.</source>
        <translation>由于没有弧具有费用，预算不起作用。</translation>
    </message>
    <message>
        <source>The traffic and the sinks&apos; demands must all be met at once. Remove one of them to ask for the other alone.</source>
        <translation>业务和汇点的需求必须同时满足。若只想考察其一，请删除另一项。</translation>
    </message>
    <message>
        <source>a network with traffic</source>
        <translation>带有业务的网络</translation>
    </message>
    <message>
        <source>After any failure the traffic is split over the best paths at once, as a central planner would. Protocols, reserved tunnels and delays are not modelled.</source>
        <translation>任何故障之后，业务都立即分配到最佳路径上，如同集中调度。未考虑协议、预留隧道和时延。</translation>
    </message>
    <message>
        <source>a flow with a budget</source>
        <translation>带有预算的流</translation>
    </message>
    <message>
        <source>Flow takes any routes that have room, as long as its amounts times the arcs&apos; costs stay within the budget.</source>
        <translation>只要流量乘以各弧费用不超出预算，流可走任何有余量的路径。</translation>
    </message>
    <message>
        <source>Under this rule a further outage can help, so a failure may not last if more fails. Each probability is that of just these states.</source>
        <translation>在此规则下，更多的停运可能有益，因此再有元件失效时故障未必持续。每个概率仅对应这些状态。</translation>
    </message>
    <message>
        <source>There is no component or shared risk &quot;%1&quot;.</source>
        <translation>没有名为“%1”的元件或共因风险。</translation>
    </message>
    <message>
        <source>These flows follow the rule. Where it leaves a choice of routes or outputs, they are one of the ways that serve most.</source>
        <translation>这些流遵循该规则。若路径或出力有选择余地，所示为供给最多的方案之一。</translation>
    </message>
    <message>
        <source>Flow as a share of capacity</source>
        <translation>流量占容量的比例</translation>
    </message>
    <message>
        <source>Flow carried</source>
        <translation>承载的流量</translation>
    </message>
    <message>
        <source>Only %1 of the demand of %2 is served.</source>
        <translation>需求 %2 中只满足了 %1。</translation>
    </message>
    <message>
        <source>Out of service</source>
        <translation>停运</translation>
    </message>
    <message>
        <source>Under this rule an outage can help. Components whose outage makes the network more reliable, and whose figures are negative: %1.</source>
        <translation>在此规则下停运可能有益。停运后使网络更可靠、数值为负的元件：%1。</translation>
    </message>
    <message>
        <source>Outages that help</source>
        <translation>有益的停运</translation>
    </message>
    <message>
        <source>Gain if always out</source>
        <translation>始终停运时的收益</translation>
    </message>
    <message>
        <source>Under this rule an outage can help. Pairs that meet the demand although one of the two misses it alone: %1.</source>
        <translation>在此规则下停运可能有益。其中之一单独停运时不满足需求、两者同时停运却满足的组合：%1。</translation>
    </message>
    <message>
        <source>With one of these out of service, the demand is met</source>
        <translation>其中之一停运时，需求得到满足</translation>
    </message>
    <message>
        <source>Even the intact network misses the demand.</source>
        <translation>即使网络完好也无法满足需求。</translation>
    </message>
    <message>
        <source>This network follows no rule beyond its capacities, so its figure is that of a maximum flow already.</source>
        <translation>此网络除容量外不遵循任何规则，其数值本就是最大流的结果。</translation>
    </message>
    <message>
        <source>Under the rule</source>
        <translation>在该规则下</translation>
    </message>
    <message>
        <source>With the best routes</source>
        <translation>采用最佳路径</translation>
    </message>
    <message>
        <source>As a maximum flow</source>
        <translation>按最大流</translation>
    </message>
    <message>
        <source>As a maximum flow, for the worst pair by itself</source>
        <translation>按最大流，仅计最差的节点对</translation>
    </message>
    <message>
        <source>A maximum flow is the best that any rule could do. The gap to it is what the physics, the routing or the competition costs.</source>
        <translation>最大流是任何规则所能达到的上限。与它的差距就是物理规律、路由或竞争的代价。</translation>
    </message>
    <message>
        <source>What the rule costs</source>
        <translation>规则的代价</translation>
    </message>
    <message>
        <source>Traffic</source>
        <translation>业务</translation>
    </message>
    <message>
        <source>The network has no traffic between pairs of nodes. Add some, or import it (--traffic FILE).</source>
        <translation>网络中没有节点对之间的业务。请添加或导入 (--traffic FILE)。</translation>
    </message>
    <message>
        <source>All traffic</source>
        <translation>全部业务</translation>
    </message>
    <message>
        <source>Carried on average</source>
        <translation>平均承载量</translation>
    </message>
    <message>
        <source>Lost on average</source>
        <translation>平均丢失量</translation>
    </message>
    <message>
        <source>Each entry, among all the others</source>
        <translation>每个条目（与其他条目并存）</translation>
    </message>
    <message>
        <source>Each entry, if it alone had to be carried</source>
        <translation>每个条目（单独承载时）</translation>
    </message>
    <message>
        <source>%1: the %2 at most risk, of %3</source>
        <translation>%1：%3 个中风险最高的 %2 个</translation>
    </message>
    <message>
        <source>Availability of the traffic</source>
        <translation>业务的可用率</translation>
    </message>
    <message>
        <source>%1 km</source>
        <translation>%1 km</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 at %2° S</source>
        <translation>%1（南纬 %2°）</translation>
    </message>
    <message>
        <source>%1 at %2° N</source>
        <translation>%1（北纬 %2°）</translation>
    </message>
    <message>
        <source>hazard area</source>
        <translation>灾害区域</translation>
    </message>
    <message>
        <source>--hazard-probability and --hazard-hours need --hazard.</source>
        <translation>--hazard-probability 和 --hazard-hours 需要 --hazard。</translation>
    </message>
    <message>
        <source>“%1” is left out, since the network lacks the data for it.</source>
        <translation>网络缺少所需数据，已略去“%1”。</translation>
    </message>
    <message>
        <source>near miss</source>
        <translation>几乎相接</translation>
    </message>
    <message>
        <source>end on the middle of a line</source>
        <translation>端点落在线的中部</translation>
    </message>
    <message>
        <source>ends of one name lie apart</source>
        <translation>同名端点不重合</translation>
    </message>
    <message>
        <source>separate part</source>
        <translation>孤立部分</translation>
    </message>
    <message>
        <source>The area touches nothing. Drag all the way round some arcs.</source>
        <translation>该区域未触及任何元件。请围绕一些弧拖动一整圈。</translation>
    </message>
    <message>
        <source>A velocity, tanks and closed links are choices for EPANET files alone.</source>
        <translation>流速、水池和关闭的连接仅适用于 EPANET 文件。</translation>
    </message>
    <message>
        <source>A tolerance and layers are choices for the lines of a GIS file alone.</source>
        <translation>容差和图层仅适用于 GIS 文件中的线。</translation>
    </message>
    <message>
        <source>Hazard areas must be polygons in GeoJSON, a shapefile or the like.</source>
        <translation>灾害区域必须是 GeoJSON、Shapefile 等文件中的多边形。</translation>
    </message>
    <message>
        <source>They are metres on a plane</source>
        <translation>是以米为单位的平面坐标</translation>
    </message>
    <message>
        <source>They are feet on a plane</source>
        <translation>是以英尺为单位的平面坐标</translation>
    </message>
    <message>
        <source>They are longitude and latitude</source>
        <translation>是经纬度</translation>
    </message>
    <message>
        <source>%1 Name the coordinate system by its code, such as EPSG:25832, or as “metres” or “feet” (--crs NAME).</source>
        <translation>%1 请用代码（如 EPSG:25832）或“metres”“feet”指明坐标系 (--crs NAME)。</translation>
    </message>
    <message>
        <source>The axes look swapped: (%1, %2) fits the coordinate system only with north first. Swap them back (--swap-axes).</source>
        <translation>坐标轴似乎颠倒了：(%1, %2) 只有北坐标在前才符合该坐标系。请交换回来 (--swap-axes)。</translation>
    </message>
    <message>
        <source>Swap the axes</source>
        <translation>交换坐标轴</translation>
    </message>
    <message>
        <source>(%1, %2) is no longitude and latitude.</source>
        <translation>(%1, %2) 不是经纬度。</translation>
    </message>
    <message>
        <source>%1 lies outside the area that its coordinate system is meant for, so lengths may be wrong.</source>
        <translation>%1 位于其坐标系的适用范围之外，长度可能有误。</translation>
    </message>
    <message>
        <source>The coordinates of %1 look like degrees, but its coordinate system is a projected one.</source>
        <translation>%1 的坐标看起来是度，但其坐标系是投影坐标系。</translation>
    </message>
    <message>
        <source>(%1, %2) has no place in the coordinate system “%3”.</source>
        <translation>(%1, %2) 在坐标系“%3”中没有对应位置。</translation>
    </message>
    <message>
        <source>(%1, %2) is no place on any map.</source>
        <translation>(%1, %2) 不是任何地图上的位置。</translation>
    </message>
    <message>
        <source>The axes were swapped, as asked.</source>
        <translation>已按要求交换坐标轴。</translation>
    </message>
    <message>
        <source>Its coordinate system is unknown, since it has no .prj file.</source>
        <translation>缺少 .prj 文件，坐标系未知。</translation>
    </message>
    <message>
        <source>Coordinates were taken to be on a plane, in units of %1 m.</source>
        <translation>坐标被视为平面坐标，单位为 %1 m。</translation>
    </message>
    <message>
        <source>The coordinate system “%1” is unknown.</source>
        <translation>坐标系“%1”未知。</translation>
    </message>
    <message>
        <source>%1 is in the coordinate system “%2”.</source>
        <translation>%1 采用坐标系“%2”。</translation>
    </message>
    <message>
        <source>Maps need the library PROJ. Install Debian&apos;s package libproj%1.</source>
        <translation>地图需要 PROJ 库。请安装 Debian 软件包 libproj%1。</translation>
    </message>
    <message>
        <source>The workbook or zip file is damaged or cut short.</source>
        <translation>工作簿或 zip 文件已损坏或被截断。</translation>
    </message>
    <message>
        <source>Unpacked, the file is larger than the limit of %1 MiB.</source>
        <translation>文件解压后超过 %1 MiB 的上限。</translation>
    </message>
    <message>
        <source>Demands were multiplied by %1, as the file says.</source>
        <translation>已按文件所述将需求乘以 %1。</translation>
    </message>
    <message>
        <source>Patterns became profiles of %1 steps. Only the studies over a year follow them; the others take the base demands.</source>
        <translation>用水模式已转为 %1 步的时序曲线。只有全年研究采用它们，其他研究采用基本需求。</translation>
    </message>
    <message>
        <source>The patterns do not repeat together, so the profiles end before they do.</source>
        <translation>各模式不会同时重复，因此时序曲线提前结束。</translation>
    </message>
    <message>
        <source>There is no pattern “%1”.</source>
        <translation>没有模式“%1”。</translation>
    </message>
    <message>
        <source>The pattern “%1” has a negative factor, which would turn a demand into a supply. Give the two as demands of their own.</source>
        <translation>模式“%1”含有负系数，会把需求变成供给。请将两者分别给出。</translation>
    </message>
    <message>
        <source>These patterns are far above 1, so the base demands understate what is needed: %1.</source>
        <translation>这些模式远大于 1，基本需求低估了实际需要：%1。</translation>
    </message>
    <message>
        <source>%1 has no [END], so it may have been cut short.</source>
        <translation>%1 没有 [END]，可能已被截断。</translation>
    </message>
    <message>
        <source>This line is in no section.</source>
        <translation>此行不属于任何节。</translation>
    </message>
    <message>
        <source>These sections were not read: %1.</source>
        <translation>未读取这些节：%1。</translation>
    </message>
    <message>
        <source>These sections were not read, and may add demands or links: %1.</source>
        <translation>未读取这些节，它们可能增加需求或连接：%1。</translation>
    </message>
    <message>
        <source>There is no pipe, pump or valve “%1”.</source>
        <translation>没有名为“%1”的管道、水泵或阀门。</translation>
    </message>
    <message>
        <source>“%1” must be one of %2.</source>
        <translation>“%1”必须是 %2 之一。</translation>
    </message>
    <message>
        <source>There is no junction “%1”.</source>
        <translation>没有连接点“%1”。</translation>
    </message>
    <message>
        <source>The map or the tags name these, which the network lacks: %1.</source>
        <translation>地图或标签中提到了网络中没有的对象：%1。</translation>
    </message>
    <message>
        <source>The tags of nodes were not read.</source>
        <translation>未读取节点的标签。</translation>
    </message>
    <message>
        <source>The coordinates are on a plane, in units of %1 m (--crs NAME puts them on the earth).</source>
        <translation>坐标为平面坐标，单位为 %1 m (--crs NAME 可将其定位到地球上)。</translation>
    </message>
    <message>
        <source>Tanks count as sources that never run dry (--tanks junctions changes this).</source>
        <translation>水池视为永不枯竭的源点 (--tanks junctions 可更改)。</translation>
    </message>
    <message>
        <source>Tanks do not count as sources: they only pass water on.</source>
        <translation>水池不视为源点，仅转输水量。</translation>
    </message>
    <message>
        <source>These start closed and stay so, although a control may open them (--all-open opens all links): %1.</source>
        <translation>这些连接初始关闭并保持关闭，尽管控制规则可能将其打开 (--all-open 可打开全部连接)：%1。</translation>
    </message>
    <message>
        <source>Controls are not followed, so these are always open: %1.</source>
        <translation>不执行控制规则，因此这些连接始终开启：%1。</translation>
    </message>
    <message>
        <source>These valves let through at most their setting, and nothing backwards: %1.</source>
        <translation>这些阀门的流量不超过其设定值，且不允许倒流：%1。</translation>
    </message>
    <message>
        <source>Pipes and valves were rated by their diameters at %1 m/s. Pumps are ample.</source>
        <translation>管道和阀门已按管径以 %1 m/s 确定额定容量。水泵容量视为充足。</translation>
    </message>
    <message>
        <source>Pipes and pumps were taken to be ample (--velocity rates pipes by their diameters).</source>
        <translation>管道和水泵的容量视为充足 (--velocity 可按管径确定额定容量)。</translation>
    </message>
    <message>
        <source>All links were opened, as asked.</source>
        <translation>已按要求打开所有连接。</translation>
    </message>
    <message>
        <source>Lengths were converted to km. Diameters are in mm.</source>
        <translation>长度已换算为 km。管径单位为 mm。</translation>
    </message>
    <message>
        <source>Lengths were converted to km. Diameters are in inches.</source>
        <translation>长度已换算为 km。管径单位为英寸。</translation>
    </message>
    <message>
        <source>Pressures are not modelled: a customer counts as supplied if water can reach it.</source>
        <translation>未模拟压力：只要水能到达，用户即视为得到供水。</translation>
    </message>
    <message>
        <source>The lines overlap too much for all near misses to be found.</source>
        <translation>线重叠过多，无法找出所有几乎相接之处。</translation>
    </message>
    <message>
        <source>These nodes lie on another one, and were kept apart by their names: %1.</source>
        <translation>这些节点与其他节点重合，但因名称不同而保持分开：%1。</translation>
    </message>
    <message>
        <source>These ends miss another line by up to %1 m, and were not joined to it (--tolerance joins ends that are near): %2.</source>
        <translation>这些端点距另一条线最多 %1 m，未与之连接 (--tolerance 可连接相近的端点)：%2。</translation>
    </message>
    <message>
        <source>These ends touch the middle of a line, and were not joined to it. Split the line there if they meet: %1.</source>
        <translation>这些端点落在某条线的中部，未与之连接。若确实相接，请在该处打断此线：%1。</translation>
    </message>
    <message>
        <source>These ends were joined by their names, although they lie up to %1 m apart: %2.</source>
        <translation>这些端点已按名称连接，但彼此相距最多 %1 m：%2。</translation>
    </message>
    <message>
        <source>The network falls into %1 separate parts. These nodes are not in the largest: %2.</source>
        <translation>网络分为 %1 个互不相连的部分。这些节点不在最大的部分中：%2。</translation>
    </message>
    <message>
        <source>GDAL did not finish with it in time.</source>
        <translation>GDAL 未能及时处理完毕。</translation>
    </message>
    <message>
        <source>GDAL could not read it: %1</source>
        <translation>GDAL 无法读取：%1</translation>
    </message>
    <message>
        <source>This is the %1 format, which is read through GDAL&apos;s ogr2ogr. Install it (Debian&apos;s package gdal-bin), or save the layers as GeoJSON or shapefiles.</source>
        <translation>这是 %1 格式，需通过 GDAL 的 ogr2ogr 读取。请安装它（Debian 软件包 gdal-bin），或将图层另存为 GeoJSON 或 Shapefile。</translation>
    </message>
    <message>
        <source>%1, through GDAL</source>
        <translation>%1（通过 GDAL）</translation>
    </message>
    <message>
        <source>The file ends too early. It may have been cut short.</source>
        <translation>文件过早结束，可能已被截断。</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>这不是有效的 JSON：%1。</translation>
    </message>
    <message>
        <source>A feature in braces is needed here.</source>
        <translation>此处需要一个用花括号括起的要素。</translation>
    </message>
    <message>
        <source>Its coordinates are not lists of numbers.</source>
        <translation>其坐标不是数字列表。</translation>
    </message>
    <message>
        <source>“%1” is no kind of geometry in GeoJSON.</source>
        <translation>“%1”不是 GeoJSON 的几何类型。</translation>
    </message>
    <message>
        <source>It mixes points, lines or polygons in one feature.</source>
        <translation>一个要素中混有点、线或多边形。</translation>
    </message>
    <message>
        <source>A line needs two points or more.</source>
        <translation>一条线至少需要两个点。</translation>
    </message>
    <message>
        <source>It holds several collections, one after another. Save each as a file of its own.</source>
        <translation>文件中依次含有多个集合。请分别保存为单独的文件。</translation>
    </message>
    <message>
        <source>The network has no longitudes and latitudes, so the map is on a plane of its own. To lay it over others, import it with its coordinate system (--crs NAME).</source>
        <translation>网络没有经纬度，因此地图位于独立的平面上。若要与其他地图叠加，请在导入时指明坐标系 (--crs NAME)。</translation>
    </message>
    <message>
        <source>Nodes with no location (%1 of them), and their arcs, are in the map&apos;s table but are not drawn.</source>
        <translation>没有位置的节点（共 %1 个）及其弧列在地图的属性表中，但不会绘出。</translation>
    </message>
    <message>
        <source>The area has no attribute “probability”. Give one for all (--hazard-probability P).</source>
        <translation>该区域没有“probability”属性。请为所有区域给出一个值 (--hazard-probability P)。</translation>
    </message>
    <message>
        <source>The network has no locations to lay these areas over.</source>
        <translation>网络没有位置信息，无法叠加这些区域。</translation>
    </message>
    <message>
        <source>The areas of %1 were taken to be in the network&apos;s own coordinates.</source>
        <translation>%1 中的区域被视为采用网络自身的坐标。</translation>
    </message>
    <message>
        <source>It is on a local plane, and the network is not. Name its coordinate system (--crs NAME).</source>
        <translation>该文件采用局部平面坐标，而网络不是。请指明其坐标系 (--crs NAME)。</translation>
    </message>
    <message>
        <source>These features of %1 are no polygons, and were not read: %2.</source>
        <translation>%1 中的这些要素不是多边形，未读取：%2。</translation>
    </message>
    <message>
        <source>These hazard areas touch nothing, and were left out: %1.</source>
        <translation>这些灾害区域未触及任何元件，已略去：%1。</translation>
    </message>
    <message>
        <source>These hazard areas became shared risks of all that they touch: %1.</source>
        <translation>这些灾害区域已成为其触及的所有元件的共因风险：%1。</translation>
    </message>
    <message>
        <source>It has no polygons.</source>
        <translation>其中没有多边形。</translation>
    </message>
    <message>
        <source>Some nodes have no location (%1 of them), so a hazard area may miss them and their arcs.</source>
        <translation>部分节点没有位置（共 %1 个），灾害区域可能漏掉它们及其弧。</translation>
    </message>
    <message>
        <source>Of %1 only the points were read, and not these features: %2.</source>
        <translation>%1 中只读取了点，未读取这些要素：%2。</translation>
    </message>
    <message>
        <source>These features of %1 are polygons, and were not read (--hazard FILE makes them hazard areas): %2.</source>
        <translation>%1 中的这些要素是多边形，未读取 (--hazard FILE 可将其作为灾害区域)：%2。</translation>
    </message>
    <message>
        <source>These features of %1 are several points, and were put at the first: %2.</source>
        <translation>%1 中的这些要素含多个点，已置于第一个点：%2。</translation>
    </message>
    <message>
        <source>It cannot be laid over %1, since one of them is on a local plane. Name one coordinate system for both (--crs NAME).</source>
        <translation>两者之一采用局部平面坐标，无法与 %1 叠加。请为两者指明同一坐标系 (--crs NAME)。</translation>
    </message>
    <message>
        <source>These layers were read together (--layer NAME chooses among them): %1.</source>
        <translation>这些图层已合并读取 (--layer NAME 可从中选择)：%1。</translation>
    </message>
    <message>
        <source>It has no lines or points. Polygons make no network, but can be hazard areas (--hazard FILE).</source>
        <translation>其中没有线或点。多边形不构成网络，但可作为灾害区域 (--hazard FILE)。</translation>
    </message>
    <message>
        <source>There are only points. For a network, open the layer of lines and give this one as its nodes.</source>
        <translation>其中只有点。要得到网络，请打开线图层，并将此图层作为其节点。</translation>
    </message>
    <message>
        <source>These features have neither a line nor named ends, and were left out: %1.</source>
        <translation>这些要素既没有线也没有端点名称，已略去：%1。</translation>
    </message>
    <message>
        <source>Lines were joined by the names of their ends (--by-position changes this).</source>
        <translation>已按端点名称连接各线 (--by-position 可更改)。</translation>
    </message>
    <message>
        <source>Lines were joined where their ends lie within %1 m of each other (--tolerance changes this).</source>
        <translation>端点相距不超过 %1 m 的线已连接 (--tolerance 可更改)。</translation>
    </message>
    <message>
        <source>These points have the name of an earlier one, and were named afresh: %1.</source>
        <translation>这些点与先前的点同名，已重新命名：%1。</translation>
    </message>
    <message>
        <source>Lengths were measured along the lines, in km (--column length=NAME reads them instead).</source>
        <translation>长度已沿线量测，单位为 km (--column length=NAME 可改为读取)。</translation>
    </message>
    <message>
        <source>These ends have no point, and became plain nodes: %1.</source>
        <translation>这些端点没有对应的点，已成为普通节点：%1。</translation>
    </message>
    <message>
        <source>The points of %1 went to the nodes that they name.</source>
        <translation>%1 中的点已归到其指明的节点。</translation>
    </message>
    <message>
        <source>The points of %1 went to the nearest ends of lines.</source>
        <translation>%1 中的点已归到最近的线端点。</translation>
    </message>
    <message>
        <source>No line ends within %1 m of this point. Move it, or raise the tolerance (--tolerance METRES).</source>
        <translation>此点 %1 m 内没有线的端点。请移动该点或增大容差 (--tolerance METRES)。</translation>
    </message>
    <message>
        <source>The file holds no layer of a map.</source>
        <translation>文件中没有地图图层。</translation>
    </message>
    <message>
        <source>There is no layer “%1”. There are: %2.</source>
        <translation>没有图层“%1”。现有图层：%2。</translation>
    </message>
    <message>
        <source>It has more layers than the limit of %1. Choose some (--layer NAME).</source>
        <translation>图层数超过 %1 的上限。请从中选择 (--layer NAME)。</translation>
    </message>
    <message>
        <source>A shapefile needs its side files beside it, and %1 is missing.</source>
        <translation>Shapefile 需要与其附属文件放在一起，但缺少 %1。</translation>
    </message>
    <message>
        <source>It has %1 shapes, but its table has %2 rows. The two files do not belong together.</source>
        <translation>其中有 %1 个图形，而属性表有 %2 行。这两个文件不配套。</translation>
    </message>
    <message>
        <source>These features are marked as deleted, and were left out: %1.</source>
        <translation>这些要素标记为已删除，已略去：%1。</translation>
    </message>
    <message>
        <source>The file is damaged or cut short.</source>
        <translation>文件已损坏或被截断。</translation>
    </message>
    <message>
        <source>Shapefile</source>
        <translation>Shapefile</translation>
    </message>
    <message>
        <source>--states and --failures contradict each other.</source>
        <translation>--states 与 --failures 相互矛盾。</translation>
    </message>
    <message>
        <source>Kept as attributes, which only failure rules read: %1.</source>
        <translation>保留为属性，仅供故障规则读取：%1。</translation>
    </message>
    <message>
        <source>“%1” is no condition such as material=PVC or diameter&lt;200.</source>
        <translation>“%1”不是形如 material=PVC 或 diameter&lt;200 的条件。</translation>
    </message>
    <message>
        <source>It needs a repair time above 0, such as 12 h.</source>
        <translation>需要大于 0 的修复时间，如 12 h。</translation>
    </message>
    <message>
        <source>Arc %1 would be out of service all year.</source>
        <translation>弧 %1 将全年停运。</translation>
    </message>
    <message>
        <source>“%1” must be breaks such as 0.3/km or 2/year, or an availability such as 99.8%.</source>
        <translation>“%1”必须是如 0.3/km 或 2/year 的破损率，或如 99.8% 的可用率。</translation>
    </message>
    <message>
        <source>The failure rule “%1”: %2</source>
        <translation>故障规则“%1”：%2</translation>
    </message>
    <message>
        <source>The failure rule “%1” applies to no arc, or only to those that an earlier one took.</source>
        <translation>故障规则“%1”不适用于任何弧，或只适用于已被前面规则采用的弧。</translation>
    </message>
    <message>
        <source>Failure rules take the arcs&apos; lengths to be in km.</source>
        <translation>故障规则将弧的长度视为以 km 计。</translation>
    </message>
    <message>
        <source>Arcs with no rating (%1 of them) were taken to be ample (--capacity changes this).</source>
        <translation>没有额定容量的弧（共 %1 条）视为容量充足 (--capacity 可更改)。</translation>
    </message>
    <message>
        <source>Failure rules replaced the data that some arcs had (%1 of them).</source>
        <translation>故障规则替换了部分弧原有的数据（共 %1 条）。</translation>
    </message>
    <message>
        <source>These rows describe no traffic, and were skipped: %1.</source>
        <translation>这些行不是业务，已跳过：%1。</translation>
    </message>
    <message>
        <source>Locations are written like 8.5 47.4, 8.6 47.5.</source>
        <translation>位置的写法如 8.5 47.4, 8.6 47.5。</translation>
    </message>
    <message>
        <source>Attributes are written like material=PVC; diameter=150.</source>
        <translation>属性的写法如 material=PVC; diameter=150。</translation>
    </message>
    <message>
        <source>Some longitudes or latitudes are out of range, and may be swapped. They were drawn as plain x and y.</source>
        <translation>部分经纬度超出范围，可能已颠倒。已按普通的 x 和 y 绘制。</translation>
    </message>
    <message>
        <source>A location must be [longitude, latitude], or [x, y] on a plane.</source>
        <translation>位置必须是 [经度, 纬度]，在平面上则为 [x, y]。</translation>
    </message>
    <message>
        <source>%1, feature %2: %3</source>
        <translation>%1，要素 %2：%3</translation>
    </message>
    <message>
        <source>These nodes have a row of the matrix but no column, so nothing goes to them: %1.</source>
        <translation>这些节点在矩阵中有行而无列，因此没有去往它们的业务：%1。</translation>
    </message>
    <message>
        <source>These pairs have no number in the matrix, and were given no traffic: %1.</source>
        <translation>这些节点对在矩阵中没有数值，未分配业务：%1。</translation>
    </message>
    <message>
        <source>First select one rule below the first.</source>
        <translation>请先选择第一条之后的某条规则。</translation>
    </message>
    <message>
        <source>The name must end in .pdf, .html, .xlsx, .csv or .geojson.</source>
        <translation>文件名必须以 .pdf、.html、.xlsx、.csv 或 .geojson 结尾。</translation>
    </message>
    <message>
        <source>A location is written like 8.5 47.4, with east before north.</source>
        <translation>位置的写法如 8.5 47.4，先东后北。</translation>
    </message>
    <message>
        <source>Areas with no probability of their own start at %1. Type theirs in the table.</source>
        <translation>没有自身概率的区域初始值为 %1。请在表中填写其概率。</translation>
    </message>
    <message>
        <source>Location</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>Longitude and latitude, or x and y on the map&apos;s plane</source>
        <translation>经纬度，或地图平面上的 x 和 y</translation>
    </message>
    <message>
        <source>Flaw in the map</source>
        <translation>地图缺陷</translation>
    </message>
    <message>
        <source>What looked wrong here when the lines were joined. Clear it once it is checked.</source>
        <translation>连接各线时此处发现的疑点。核对后可清除。</translation>
    </message>
    <message>
        <source>Assumed by the rule</source>
        <translation>假设所依规则</translation>
    </message>
    <message>
        <source>The failure rule that gave it its distribution</source>
        <translation>给出其分布的故障规则</translation>
    </message>
    <message>
        <source>Attributes</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>What failure rules can go by, such as material=PVC; diameter=150</source>
        <translation>故障规则可依据的属性，如 material=PVC; diameter=150</translation>
    </message>
    <message>
        <source>a rule of your own</source>
        <translation>自定义规则</translation>
    </message>
    <message>
        <source>There is no study “%1”.</source>
        <translation>没有名为“%1”的研究。</translation>
    </message>
    <message>
        <source>“%1” has no parameter “%2” that takes this value.</source>
        <translation>“%1”没有可接受此值的参数“%2”。</translation>
    </message>
    <message>
        <source>“%1” needs the parameter “%2”.</source>
        <translation>“%1”需要参数“%2”。</translation>
    </message>
    <message>
        <source>These hazard areas were there already, and were replaced: %1.</source>
        <translation>这些灾害区域已存在，已被替换：%1。</translation>
    </message>
    <message>
        <source>These features have several lines, and became an arc for each, with all of the feature&apos;s data: %1.</source>
        <translation>这些要素含多条线，每条线各成为一条弧，并带有该要素的全部数据：%1。</translation>
    </message>
    <message>
        <source>Arc %1 has “%2”, which is not in the unit of “%3”.</source>
        <translation>弧 %1 的值为“%2”，与“%3”的单位不同。</translation>
    </message>
    <message>
        <source>The arcs&apos; lengths are in “%1”, which is no known unit of length.</source>
        <translation>弧的长度单位为“%1”，不是已知的长度单位。</translation>
    </message>
    <message>
        <source>Arcs that only an earlier rule fitted (%1 of them) have no failure data now.</source>
        <translation>仅适用于先前规则的弧（共 %1 条）现已没有故障数据。</translation>
    </message>
    <message>
        <source>The time ran out before an upgrade was found that helps.</source>
        <translation>尚未找到有效的升级方案，时间已用完。</translation>
    </message>
    <message>
        <source>The time ran out before all of them had been tried.</source>
        <translation>尚未全部试算，时间已用完。</translation>
    </message>
</context>
<context>
    <name>flowrel::TrafficList</name>
    <message>
        <source>Traffic</source>
        <translation>业务</translation>
    </message>
    <message>
        <source>Traffic is a demand from one node to another, and all of it competes for the same arcs. Select two or more nodes and press Add, or import a list or a matrix.</source>
        <translation>业务是从一个节点到另一个节点的需求，所有业务争用相同的弧。请选择两个或更多节点后点击“添加”，或导入列表或矩阵。</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Add traffic</source>
        <translation>添加业务</translation>
    </message>
    <message>
        <source>Add an entry each way between all the selected nodes</source>
        <translation>在所有选中的节点之间为每个方向添加一个条目</translation>
    </message>
    <message>
        <source>Import…</source>
        <translation>导入…</translation>
    </message>
    <message>
        <source>Remove traffic</source>
        <translation>删除业务</translation>
    </message>
</context>
<context>
    <name>flowrel::TrafficMatrix</name>
    <message>
        <source>Traffic matrix</source>
        <translation>业务矩阵</translation>
    </message>
    <message>
        <source>Change traffic</source>
        <translation>更改业务</translation>
    </message>
    <message>
        <source>From \ to</source>
        <translation>从 \ 到</translation>
    </message>
    <message>
        <source>Draw some nodes first.</source>
        <translation>请先画一些节点。</translation>
    </message>
    <message>
        <source>A matrix is shown for the traffic among up to %1 nodes. The list has all of it.</source>
        <translation>矩阵最多显示 %1 个节点之间的业务。列表中有全部内容。</translation>
    </message>
</context>
<context>
    <name>flowrel::UpgradeTable</name>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Remove upgrade</source>
        <translation>移除升级措施</translation>
    </message>
    <message>
        <source>New arc %1</source>
        <translation>新弧 %1</translation>
    </message>
    <message>
        <source>Duplicate %1</source>
        <translation>将 %1 加倍</translation>
    </message>
    <message>
        <source>New distribution for %1</source>
        <translation>%1 的新分布</translation>
    </message>
    <message>
        <source>Upgrade</source>
        <translation>升级措施</translation>
    </message>
    <message>
        <source>as the original</source>
        <translation>与原对象相同</translation>
    </message>
    <message>
        <source>Duplicate each selected arc or source</source>
        <translation>将所选的每条弧或每个源点加倍</translation>
    </message>
    <message>
        <source>Another distribution for each selected item…</source>
        <translation>为每个所选对象更换分布…</translation>
    </message>
    <message>
        <source>New arc between two selected nodes…</source>
        <translation>在两个所选节点之间新增弧…</translation>
    </message>
    <message>
        <source>New arc %1…</source>
        <translation>新弧 %1…</translation>
    </message>
    <message>
        <source>Add upgrade</source>
        <translation>添加升级措施</translation>
    </message>
    <message>
        <source>A duplicate has the distribution of its original. For another, add a new arc.</source>
        <translation>副本沿用原对象的分布。如需其他分布，请新增一条弧。</translation>
    </message>
    <message>
        <source>Candidates</source>
        <translation>候选措施</translation>
    </message>
    <message>
        <source>Candidate upgrades change nothing until you apply them. Select arcs or nodes in the drawing, press Add and type the costs.</source>
        <translation>候选升级措施在应用之前不会改变任何内容。请在网络图中选择弧或节点，单击“添加”并输入成本。</translation>
    </message>
</context>
<context>
    <name>flowrel::Verdict</name>
    <message>
        <source>it is never short</source>
        <translation>从不短缺</translation>
    </message>
    <message>
        <source>its chance of being short is %1</source>
        <translation>短缺的概率为 %1</translation>
    </message>
    <message>
        <source>up to %1 short</source>
        <translation>短缺至多 %1</translation>
    </message>
    <message>
        <source>about %1 short</source>
        <translation>短缺约 %1</translation>
    </message>
    <message>
        <source>Carries all its commodities %1 of the time: %2.</source>
        <translation>%1 的时间可运送全部商品：%2。</translation>
    </message>
    <message>
        <source>Meets the demands of its scenarios %1 of the time: %2.</source>
        <translation>%1 的时间可满足各场景的需求：%2。</translation>
    </message>
    <message>
        <source>Works %1 of the time: %2.</source>
        <translation>%1 的时间正常工作：%2。</translation>
    </message>
    <message>
        <source>Meets a demand of %1 for %2 of the time: %3.</source>
        <translation>%2 的时间可满足 %1 的需求：%3。</translation>
    </message>
    <message>
        <source>Meets %1 %2 of the time: %3.</source>
        <translation>%2 的时间可满足 %1：%3。</translation>
    </message>
    <message>
        <source>The flow that the network can carry is %1 on average.</source>
        <translation>网络可承载的平均流量为 %1。</translation>
    </message>
    <message>
        <source>Target %1: too close to tell.</source>
        <translation>目标 %1：太接近，无法判断。</translation>
    </message>
    <message>
        <source>Target %1: met.</source>
        <translation>目标 %1：已达到。</translation>
    </message>
    <message>
        <source>Target %1: missed.</source>
        <translation>目标 %1：未达到。</translation>
    </message>
    <message>
        <source>All figures are for capacities rounded down, and demands rounded up, to multiples of %1.</source>
        <translation>所有数值均基于按 %1 的倍数向下取整的容量和向上取整的需求。</translation>
    </message>
    <message>
        <source>Carries all its traffic %1 of the time: %2.</source>
        <translation>在 %1 的时间内承载全部业务：%2。</translation>
    </message>
</context>
<context>
    <name>flowrel::WhatIfPage</name>
    <message>
        <source>Comparison at each demand</source>
        <translation>各需求下的比较</translation>
    </message>
    <message>
        <source>Pin the curve</source>
        <translation>固定曲线</translation>
    </message>
    <message>
        <source>Unpin</source>
        <translation>取消固定</translation>
    </message>
    <message>
        <source>Comparison of curves</source>
        <translation>曲线比较</translation>
    </message>
    <message>
        <source>Drop the selected curves, or else the last one pinned</source>
        <translation>移除所选曲线；未选择时移除最后固定的曲线</translation>
    </message>
    <message>
        <source>Form of the comparison</source>
        <translation>比较的显示形式</translation>
    </message>
    <message>
        <source>Reliability</source>
        <translation>可靠度</translation>
    </message>
    <message>
        <source>Nines</source>
        <translation>几个 9</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Pinned curves</source>
        <translation>已固定的曲线</translation>
    </message>
    <message>
        <source>Curve</source>
        <translation>曲线</translation>
    </message>
    <message>
        <source>Double-click a pinned curve&apos;s name to change it</source>
        <translation>双击已固定曲线的名称可修改</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>变化</translation>
    </message>
    <message>
        <source>In reliability, against the first pinned curve</source>
        <translation>可靠度相对于第一条已固定曲线的变化</translation>
    </message>
    <message>
        <source>Mean flow</source>
        <translation>平均流量</translation>
    </message>
    <message>
        <source>Demand</source>
        <translation>需求</translation>
    </message>
    <message>
        <source>The sinks&apos; own demand when the curve was pinned</source>
        <translation>固定曲线时汇点自身的需求</translation>
    </message>
    <message>
        <source>Now</source>
        <translation>当前</translation>
    </message>
    <message>
        <source>Pin the curve, then edit the network to see what changes.</source>
        <translation>固定曲线后编辑网络，即可查看变化。</translation>
    </message>
    <message>
        <source>Give the sink a demand to compare the reliabilities.</source>
        <translation>为汇点设定需求即可比较可靠度。</translation>
    </message>
    <message>
        <source>Against “%1”, the difference is within the uncertainty of the figures.</source>
        <translation>与“%1”相比，差异在数值的不确定范围内。</translation>
    </message>
    <message>
        <source>The reliability is the same as for “%1”.</source>
        <translation>可靠度与“%1”相同。</translation>
    </message>
    <message>
        <source>Against “%1”, the downtime falls by %2.</source>
        <translation>与“%1”相比，停运时间减少%2。</translation>
    </message>
    <message>
        <source>Against “%1”, the downtime rises by %2.</source>
        <translation>与“%1”相比，停运时间增加%2。</translation>
    </message>
    <message>
        <source>The demands differ.</source>
        <translation>需求不同。</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
</context>
<context>
    <name>flowrel::Wording</name>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 及另外 %2 项</translation>
    </message>
</context>
<context>
    <name>flowrel::WorkingPage</name>
    <message>
        <source>There are none.</source>
        <translation>没有。</translation>
    </message>
    <message>
        <source>Method:</source>
        <translation>方法：</translation>
    </message>
    <message>
        <source>Reliability %1, unreliability %2.</source>
        <translation>可靠度 %1，不可靠度 %2。</translation>
    </message>
    <message>
        <source>Vectors give the capacities of %1.</source>
        <translation>向量依次给出 %1 的容量。</translation>
    </message>
</context>
</TS>
