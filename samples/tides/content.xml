<?xml version="1.0" encoding="UTF-8"?>
<html xmlns="http://www.utc.fr/ics/hdoc/xhtml">
  <head>
    <title>Why the Sea Rises Twice a Day</title>
    <meta charset="utf-8"/>
    <meta name="author" content="The gulp-hdoc project"/>
    <meta name="description" content="A short course on tides, which also shows every construct of the hdoc format."/>
    <meta name="keywords" content="tides, Moon, navigation"/>
    <meta name="rights" content="MIT licence"/>
    <meta name="date" content="2026-12-20"/>
  </head>
  <body>
    <section data-hdoc-type="introduction">
      <header><h1>Before you start</h1></header>
      <div>
        <p>Stand on a beach for six hours and the sea will walk away from you, or come to get you. This course
          explains why, and then teaches you to say <em>how deep</em> the water will be at a given hour.</p>
        <p>When you have finished, you will be able to:</p>
        <ul>
          <li><p>tell a spring tide from a neap tide;</p></li>
          <li><p>estimate a height with the <i>rule of twelfths</i>.</p></li>
        </ul>
      </div>
    </section>

    <section data-hdoc-type="unit-of-content">
      <header>
        <h1>The pull of the Moon</h1>
        <div data-hdoc-type="author">The gulp-hdoc project</div>
        <div data-hdoc-type="date">2026-12-20</div>
        <div data-hdoc-type="rights">MIT licence</div>
        <div data-hdoc-type="introduction">One Moon makes two high tides. The second is the surprising one.</div>
      </header>
      <section>
        <header><h1>Two bulges</h1></header>
        <div>
          <p>The Moon pulls hardest on the side of the Earth that faces it, and least on the far side. That
            difference stretches the oceans both ways, as
            <a href="references.xml#newton" data-hdoc-type="bibtexml">Newton</a> was the first to show.</p>
          <img src="pictures/bulges.svg" alt="The oceans bulge on the side of the Earth that faces the Moon, and on the opposite side."/>
        </div>
        <div data-hdoc-type="definition">
          <h6>Tidal range</h6>
          <p>The difference in height between a high water and the low water that follows it.</p>
        </div>
        <div data-hdoc-type="emphasis">
          <p>Tides come from the <em>difference</em> in the pull across the Earth, not from the pull itself.</p>
        </div>
        <div data-hdoc-type="complement">
          <h6>How strong is it?</h6>
          <p>A body of mass <span data-hdoc-type="latex">M</span> at a distance <span data-hdoc-type="latex">d</span>
            stretches a planet of radius <span data-hdoc-type="latex">r</span> with an acceleration of about</p>
          <p><span data-hdoc-type="latex">\[ a = \frac{2GMr}{d^3} \]</span></p>
          <p>The cube is why the Moon, though small, outdoes the Sun.</p>
        </div>
      </section>
      <section>
        <header><h1>Springs and neaps</h1></header>
        <div>
          <p>Sailors say that the tide <q>springs</q> when the Sun and the Moon pull along one line. The main lunar
            rhythm is called M<sub>2</sub>, and it is one of hundreds in
            <a href="references.xml#doodson" data-hdoc-type="bibtexml">Doodson’s analysis</a>.</p>
          <table>
            <caption>The phase of the Moon, and the tide that follows</caption>
            <tr><td><p>New or full</p></td><td><p>Spring tide</p></td><td><p>The largest range</p></td></tr>
            <tr><td><p>First or last quarter</p></td><td><p>Neap tide</p></td><td><p>The smallest range</p></td></tr>
          </table>
        </div>
        <div data-hdoc-type="remark">
          <p>Spring tides have nothing to do with the season. They come every fortnight.</p>
        </div>
      </section>
      <footer>
        <div data-hdoc-type="conclusion">Two bulges give two tides a day, and the Sun sets their size.</div>
        <div data-hdoc-type="tags"><span>Moon</span><span>gravity</span><span>spring tide</span></div>
        <div data-hdoc-type="categories"><span>Physics</span></div>
      </footer>
    </section>

    <section>
      <header><h1>Reading the water</h1></header>
      <div>
        <h6>The rule of twelfths</h6>
        <p>A rising tide starts slowly, hurries, and slows again. Divide its range into twelve parts:</p>
        <ol>
          <li><p>in the 1<sup>st</sup> and 6<sup>th</sup> hours it rises by one part;</p></li>
          <li><p>in the 2<sup>nd</sup> and 5<sup>th</sup>, by two;</p></li>
          <li><p>in the 3<sup>rd</sup> and 4<sup>th</sup>, by three.</p></li>
        </ol>
        <video src="media/rising-tide.mp4" type="video/mp4"/>
      </div>
      <div data-hdoc-type="example">
        <h6>Two hours after low water</h6>
        <p>Low water is 1 m and the range is 6 m. In a spreadsheet, <span data-hdoc-type="syntax">=1+6*(1+2)/12</span> gives 2.5 m.</p>
      </div>
      <div data-hdoc-type="warning">
        <p>Half of the whole rise comes in the middle two hours. Leave a sandbank before then, and always before you hear this:</p>
        <audio src="media/foghorn.mp3"/>
      </div>
      <div data-hdoc-type="advice">
        <p>The rule is only an estimate. Take the worksheet with you, and check it against an
          <a href="https://tidesandcurrents.noaa.gov/">official prediction</a>.</p>
        <object type="application/pdf" data="media/worksheet.pdf"/>
      </div>
    </section>

    <section>
      <header><h1>Check yourself</h1></header>
      <section data-hdoc-type="multiple-choice-question">
        <header><h1>The largest tides</h1></header>
        <div data-hdoc-type="question"><p>When is the tidal range at its largest?</p></div>
        <div data-hdoc-type="choice-incorrect"><p>In April and May</p></div>
        <div data-hdoc-type="choice-correct"><p>Just after a new or a full Moon</p></div>
        <div data-hdoc-type="choice-incorrect"><p>Just after a quarter Moon</p></div>
        <div data-hdoc-type="explanation"><p>That is when the Sun’s bulges add to the Moon’s.</p></div>
      </section>
      <section data-hdoc-type="fill-in-the-blank">
        <header><h1>The words</h1></header>
        <div>
          <p>A tide with a small range is a <span data-hdoc-type="blank">neap</span> tide. In its third hour, a tide
            rises by <span data-hdoc-type="blank">three</span> twelfths of its range.</p>
        </div>
      </section>
    </section>

    <section data-hdoc-type="conclusion">
      <header><h1>Where to go next</h1></header>
      <div>
        <p>Real coasts bend and delay the two bulges until each harbour has a tide of its own.
          <a href="references.xml#darwin" data-hdoc-type="bibtexml">George Darwin’s lectures</a> tell that story with no mathematics.</p>
      </div>
    </section>
  </body>
</html>
