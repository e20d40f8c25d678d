import { Center, Loader, Modal, Text } from '@mantine/core';
import { useCallback, useEffect, useState, type ReactNode } from 'react';
import { client, describeFailure } from '../shared/api/client.js';
import { messageOf, refresh, serverEvents } from '../shared/api/http.js';
import { ViewerDocument } from '../shared/viewer.generated.js';
import { ViewerContext, type Viewer } from '../shared/viewer.js';
import { AuthPage } from './auth-form.js';
import { otherTabs, resumeSession } from './auth.js';
import { Failure } from './error-pages.js';
import { Shell } from './shell.js';
import { SignInForm } from './sign-in-form.js';

const VIEWER_FRESH_MS = 5 * 60_000;

/** Asks for a sign-in at whatever URL was opened. When a session ends it asks over the screen, so no input is lost. */
export function SessionGate(): ReactNode {
  const [viewer, setViewer] = useState<Viewer | null>();
  const [expired, setExpired] = useState(false);
  const [failure, setFailure] = useState<string>();

  const loadViewer = useCallback(async () => {
    const { data, error } = await client.query(ViewerDocument, {});
    if (!data) throw new Error(error && describeFailure(error));
    setViewer(data.viewer);
    setExpired(false);
  }, []);

  useEffect(() => {
    const resume = async (): Promise<void> => ((await resumeSession()) ? loadViewer() : setViewer(null));
    resume().catch((error: unknown) => setFailure(messageOf(error)));
    // If these fail, the screen stays as it is, and its next request says why.
    const ignore = (): void => undefined;
    const listeners = new AbortController();
    const { signal } = listeners;
    otherTabs.addEventListener('message', () => void resume().then(refresh, ignore), { signal });
    serverEvents.addEventListener('viewer', () => void loadViewer().catch(ignore), { signal });
    serverEvents.addEventListener('expired', () => setExpired(true), { signal });
    return () => listeners.abort();
  }, [loadViewer]);

  // Forms start from the viewer's `today`, and a tab stays open overnight.
  const isSignedIn = Boolean(viewer) && !expired;
  useEffect(() => {
    if (!isSignedIn) return undefined;
    const reload = (): void => void (document.hidden || loadViewer().catch(() => undefined));
    const timer = setInterval(reload, VIEWER_FRESH_MS);
    document.addEventListener('visibilitychange', reload);
    return () => {
      clearInterval(timer);
      document.removeEventListener('visibilitychange', reload);
    };
  }, [isSignedIn, loadViewer]);

  if (failure)
    return (
      <main>
        <Failure description={failure} />
      </main>
    );
  if (viewer === undefined)
    return (
      <Center h="90vh">
        <Loader role="status" aria-label="Loading" size="sm" />
      </Center>
    );
  if (viewer === null)
    return (
      <AuthPage title="Sign in">
        <SignInForm onSignedIn={loadViewer} />
      </AuthPage>
    );
  return (
    <ViewerContext key={viewer.id} value={viewer}>
      <Shell />
      <Modal
        opened={expired}
        onClose={() => undefined}
        withCloseButton={false}
        title="Your session has ended"
        zIndex={500}
        centered
      >
        <Text c="dimmed" mb="md">
          Sign in again to go on where you were.
        </Text>
        <SignInForm
          email={viewer.email ?? ''}
          tenant={viewer.tenant.slug}
          onSignedIn={() => loadViewer().then(refresh)}
        />
      </Modal>
    </ViewerContext>
  );
}
