import { HardDrive, Save, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ShelvedImage } from '../../host/library/shelf';
import { IconButton } from '../shared/controls';
import { fileName } from '../shared/files';
import { attempt } from '../shared/toasts';
import { useCopyTarget } from './dragging';
import { closeImage } from './image-commands';
import { goTo, type Place } from './place';

function Image({ image: { path, drives }, isCurrent }: { image: ShelvedImage; isCurrent: boolean }): ReactNode {
  const Icon = drives.length > 0 ? HardDrive : Save;
  return (
    <li data-current={isCurrent} {...useCopyTarget(path)}>
      <button
        type="button"
        title={path}
        aria-current={isCurrent}
        onClick={() => isCurrent || goTo({ path, platter: 0 })}
      >
        <Icon aria-hidden />
        <span className="image-name">{fileName(path)}</span>
        {drives.map((address) => (
          <code key={address}>/{address}</code>
        ))}
      </button>
      {drives.length === 0 && (
        <IconButton icon={X} label={`Close ${fileName(path)}`} onClick={() => attempt(closeImage(path))} />
      )}
    </li>
  );
}

/** The images to choose from, each of which takes dropped files. */
export function Shelf({ images, place }: { images: readonly ShelvedImage[]; place: Place | undefined }): ReactNode {
  const groups = {
    'In the drives': images.filter(({ drives }) => drives.length > 0),
    'Other images': images.filter(({ drives }) => drives.length === 0),
  };
  return (
    <nav className="shelf" aria-label="Images">
      {Object.entries(groups).map(
        ([title, members]) =>
          members.length > 0 && (
            <section key={title}>
              <h3>{title}</h3>
              <ul>
                {members.map((image) => (
                  <Image key={image.path} image={image} isCurrent={image.path === place?.path} />
                ))}
              </ul>
            </section>
          ),
      )}
      <p>Drag files onto an image to copy them. Drop an image here to open it.</p>
    </nav>
  );
}
