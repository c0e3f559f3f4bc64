import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Size } from '../../../core/fingers/box.ts';
import type { Minutia, NamedBox } from '../../../core/inspection/marks.ts';
import { Checkbox } from '../../shared/ui/choices.tsx';
import { useZoom, ZOOM_STEP } from '../picture/use-zoom.ts';

/** In screen pixels, whatever the zoom. */
const RADIUS = 4;
const TAIL = 14;
const NAME_INSET = { x: 4, y: 15 };

/** Shape tells them apart as well as colour. */
const SHAPES = {
  ending: <circle r={RADIUS} />,
  bifurcation: <rect x={-RADIUS} y={-RADIUS} width={2 * RADIUS} height={2 * RADIUS} />,
  other: <path d={`M${RADIUS} 0L${-RADIUS} ${RADIUS}V${-RADIUS}Z`} />,
};

interface Props {
  size: Size;
  boxes?: readonly NamedBox[];
  minutiae?: readonly Minutia[];
  children?: ReactNode;
}

export function Viewer({ size, boxes = [], minutiae = [], children }: Props): ReactElement {
  const { t } = useTranslation();
  const viewport = useRef<HTMLElement>(null);
  const { scale: fitted, zoomBy, fit } = useZoom(viewport, size);
  const scale = Math.max(fitted, 0);
  const [showsBoxes, showBoxes] = useState(true);
  const [showsMinutiae, showMinutiae] = useState(true);
  return (
    <div>
      <div className="inspector-row inline-row">
        <button className="button" aria-label={t('inspector.zoom-in')} onClick={() => zoomBy(ZOOM_STEP)}>
          <ZoomIn />
        </button>
        <button className="button" aria-label={t('inspector.zoom-out')} onClick={() => zoomBy(1 / ZOOM_STEP)}>
          <ZoomOut />
        </button>
        <button className="button" aria-label={t('inspector.fit')} onClick={fit}>
          <Maximize />
        </button>
        {boxes.length > 0 && (
          <Checkbox
            label={t('inspector.boxes', { number: boxes.length })}
            checked={showsBoxes}
            onChange={showBoxes}
          />
        )}
        {minutiae.length > 0 && (
          <Checkbox
            label={t('inspector.minutiae', { number: minutiae.length })}
            checked={showsMinutiae}
            onChange={showMinutiae}
          />
        )}
      </div>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- so that the keyboard can scroll it */}
      <section ref={viewport} className="inspector-viewport" tabIndex={0} aria-label={t('inspector.viewer')}>
        <div style={{ width: size.width * scale, height: size.height * scale }}>
          {children}
          <svg className="inspector-marks" aria-hidden>
            {showsBoxes &&
              boxes.map(({ name, left, right, top, bottom }, index) => (
                <g key={index} className="frame" transform={`translate(${left * scale} ${top * scale})`}>
                  <rect width={(right - left) * scale} height={(bottom - top) * scale} />
                  <text {...NAME_INSET}>{name}</text>
                </g>
              ))}
            {showsMinutiae &&
              minutiae.map(({ x, y, angle, kind }, index) => (
                <g
                  key={index}
                  data-minutia={kind}
                  transform={`translate(${x * scale} ${y * scale}) rotate(${-angle})`}
                >
                  {SHAPES[kind]}
                  <line x1={RADIUS} x2={TAIL} />
                </g>
              ))}
          </svg>
        </div>
      </section>
      {minutiae.length > 0 && <small>{t('inspector.legend')}</small>}
    </div>
  );
}
