import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { useRef, useState, type PointerEvent, type ReactElement } from 'react';
import { useTranslation } from 'react-i18next';
import type { DraftFlat } from '../../../core/cases/draft.ts';
import { placeBox } from '../../../core/cases/editing/edits.ts';
import { isPoor } from '../../../core/cases/editing/flats.ts';
import { drawn } from '../../../core/fingers/box-geometry.ts';
import type { Box } from '../../../core/fingers/box.ts';
import type { Finger } from '../../../core/fingers/positions.ts';
import type { GreyImage } from '../../../core/imaging/image.ts';
import { edit } from '../../shared/open-case/editing.ts';
import { useSession } from '../../shared/station/store.ts';
import { GreyCanvas } from '../../shared/ui/grey-canvas.tsx';
import { IconButton } from '../../shared/ui/icon-button.tsx';
import { boxStyle, leftToRight } from '../picture/box-parts.tsx';
import { startDrag } from '../picture/drag.ts';
import { useZoom, ZOOM_STEP, type Zoom } from '../picture/use-zoom.ts';
import { EditableBox } from './editable-box.tsx';

interface Props {
  flat: DraftFlat;
  image: GreyImage;
  /** A drag on the image draws this finger's box. With every finger boxed, it pans. */
  unboxed?: Finger;
}

export function FlatEditor({ flat, image, unboxed }: Props): ReactElement {
  const { t } = useTranslation();
  const { qualityThreshold } = useSession().settings;
  const viewport = useRef<HTMLDivElement>(null);
  const zoom = useZoom(viewport, image);
  const [drawing, setDrawing] = useState<Box>();
  const { scale } = zoom;

  function draw(press: PointerEvent<HTMLElement>, finger: Finger): void {
    const corner = press.currentTarget.getBoundingClientRect();
    const boxTo = (dx: number, dy: number): Box | undefined =>
      drawn((press.clientX - corner.left) / scale, (press.clientY - corner.top) / scale, dx, dy, image);
    startDrag(press, {
      scale,
      onMove: (dx, dy) => setDrawing(boxTo(dx, dy)),
      onDrop(dx, dy) {
        setDrawing(undefined);
        const box = boxTo(dx, dy);
        if (box) edit(placeBox(finger, box));
      },
    });
  }

  function pan(press: PointerEvent<HTMLElement>): void {
    const { scrollLeft, scrollTop } = viewport.current!;
    const scroll = (dx: number, dy: number): void =>
      viewport.current?.scrollTo(scrollLeft - dx, scrollTop - dy);
    startDrag(press, { scale: 1, onMove: scroll, onDrop: scroll });
  }

  return (
    <div className="editor">
      <div className="viewport" ref={viewport}>
        <div
          className={unboxed ? 'picture drawable' : 'picture pannable'}
          style={{ width: image.width * scale, height: image.height * scale }}
          onPointerDown={(press) => (unboxed ? draw(press, unboxed) : pan(press))}
        >
          <GreyCanvas image={image} label={t(`fingers.${flat.position}`)} />
          {leftToRight(flat).map((box) => (
            <EditableBox
              key={box.finger}
              box={box}
              poor={isPoor(box, qualityThreshold)}
              image={image}
              scale={scale}
            />
          ))}
          {drawing && <div className="box" style={boxStyle(drawing, image)} />}
        </div>
      </div>
      <div className="editor-tools">
        <p id="box-keys">{t('capture.box-keys')}</p>
        <ZoomButtons zoom={zoom} />
      </div>
    </div>
  );
}

function ZoomButtons({ zoom }: { zoom: Zoom }): ReactElement {
  const { t } = useTranslation();
  const buttons = [
    { label: t('capture.zoom-out'), Icon: ZoomOut, act: () => zoom.zoomBy(1 / ZOOM_STEP) },
    { label: t('capture.zoom-in'), Icon: ZoomIn, act: () => zoom.zoomBy(ZOOM_STEP) },
    { label: t('capture.zoom-fit'), Icon: Maximize, act: zoom.fit },
  ];
  return (
    <div className="zoom">
      <output aria-label={t('capture.zoom')}>
        {t('capture.zoom-level', { percent: Math.round(zoom.scale * 100) })}
      </output>
      {buttons.map(({ label, Icon, act }) => (
        <IconButton key={label} label={label} onClick={act}>
          <Icon />
        </IconButton>
      ))}
    </div>
  );
}
